#include "core/sync/server/Action.h"
#include "tests/support/Suite.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QRandomGenerator>

using namespace latchkey;
using namespace latchkey::test;

class MergeTest : public QObject {
    Q_OBJECT

private slots:
    void anyOrderAndAnyRepetitionGiveTheSame()
    {
        QRandomGenerator random(1);
        const auto stamp = [&] { return library::Stamp(random.bounded(4)); };
        for (int turn = 0; turn < 500; ++turn) {
            QList<std::pair<library::Marks, library::FeedFields>> changes;
            for (int count = 0; count < 4; ++count) {
                const bool flag = random.bounded(2) == 0;
                const double number = random.bounded(3);
                changes.append(
                    {{{flag, stamp()}, {number, stamp()}, {!flag, stamp()}, {flag, stamp()}, {number, stamp()}},
                     {{"field", {flag ? QJsonValue(number) : QJsonValue(), stamp() + 1}}}});
            }
            const auto mergeAll = [&] {
                std::shuffle(changes.begin(), changes.end(), random);
                std::pair<library::Marks, library::FeedFields> merged;
                for (const auto& [marks, fields] : std::as_const(changes)) {
                    sync::merge(merged.first, marks);
                    sync::merge(merged.second, fields);
                }
                return merged;
            };
            const auto once = mergeAll();
            changes += changes.mid(1, 2);
            QVERIFY(mergeAll() == once);
        }
    }

    void readingActionsAgainChangesNothing()
    {
        QRandomGenerator random(2);
        constexpr qint64 start = 1'800'000'000;
        for (int turn = 0; turn < 5000; ++turn) {
            const auto second = [&] { return start + random.bounded(6); };
            QList<sync::Action> actions;
            for (int count = random.bounded(1, 5); count > 0; --count) {
                const bool isLatchkeys = random.bounded(2) == 0;
                const qint64 time = second();
                const sync::Progress progress =
                    QList{sync::unplayed, sync::played, qint64(10), qint64(20)}[random.bounded(4)];
                actions.append({.progress = {progress, isLatchkeys ? second() * 1000 : time * 1000 + 999},
                                .time = time,
                                .isLatchkeys = isLatchkeys});
            }
            std::ranges::stable_sort(actions, {}, &sync::Action::time);
            library::Marks marks{{random.bounded(2) == 0, second() * 1000 + 5}, {15, second() * 1000}};
            library::Heard heard;
            sync::takeActions(actions, marks, heard);
            const library::Marks once = marks;
            sync::takeActions(actions, marks, heard);
            QVERIFY(marks == once);
        }
    }

    void otherAppsActionsAreUnderstood_data()
    {
        QTest::addColumn<QByteArray>("members");
        QTest::addColumn<qint64>("progress");
        constexpr qint64 ignored = -1;
        QTest::newRow("half") << QByteArray("'action':'play','position':40,'total':90") << qint64(40);
        QTest::newRow("no total") << QByteArray("'action':'PLAY','position':'40','total':-1") << qint64(40);
        QTest::newRow("nearly all") << QByteArray("'action':'play','position':3590,'total':3600") << sync::played;
        QTest::newRow("played, of no known length")
            << QByteArray("'action':'play','started':0,'position':0,'total':0") << sync::played;
        QTest::newRow("rewound") << QByteArray("'action':'play','position':0,'total':90") << sync::unplayed;
        QTest::newRow("new") << QByteArray("'action':'NEW'") << sync::unplayed;
        QTest::newRow("no position") << QByteArray("'action':'play','position':null") << ignored;
        QTest::newRow("endless") << QByteArray("'action':'play','position':1e18") << ignored;
        QTest::newRow("download") << QByteArray("'action':'download'") << ignored;
    }

    void otherAppsActionsAreUnderstood()
    {
        QFETCH(QByteArray, members);
        QFETCH(qint64, progress);
        const QByteArray text = QByteArray("{'timestamp':'2026-01-01T09:00:00'," + members + '}').replace('\'', '"');
        const auto action = sync::Action::fromJson(QJsonDocument::fromJson(text).object());
        QCOMPARE(action ? action->progress.value : -1, progress);
    }
};

LATCHKEY_TEST(MergeTest)
#include "MergeTest.moc"
