#include "core/base/Utc.h"
#include "tests/core/media/OneEpisode.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using library::ItemFilter;

namespace {

struct Searched : OneEpisode {
    Searched() : OneEpisode("Show")
    {
        show.episodes = {{"a",
                          "Crème brûlée",
                          "<p>Über die <b>Straße</b> nach Łódź</p><script>hidden</script>",
                          {},
                          0,
                          sandbox::daysAgo(1)},
                         {"b", "AND or NOT", "東京都のラーメン Ελλάδα creme", {}, 0, sandbox::daysAgo(2)}};
        refresh();
    }

    void refresh() { must(await(app->refresher.refresh(feed))); }

    QString find(const QString& typed)
    {
        must(await(app->library.index()));
        QString guids;
        for (const library::ItemId found :
             must(await(app->library.itemIds({.kind = ItemFilter::Kind::Search, .text = typed}))))
            guids += app->library.item(found)->guid;
        return guids;
    }
};

} // namespace

class SearchTest : public QObject {
    Q_OBJECT

private slots:
    void ignoresCaseAndAccents()
    {
        Searched scene;
        const QMap<QString, QString> expected{{"CREME", "ab"},   {"brû crè", "a"}, {"uber strasse lodz", "a"},
                                              {"ελλαδα", "b"},   {"京都", "b"},    {"都", "b"},
                                              {"ラーメン", "b"}, {"都京", ""},     {"hidden", ""},
                                              {"reme", ""},      {"show not", "b"}};
        for (const auto& [typed, guids] : expected.asKeyValueRange())
            QCOMPARE(typed + ':' + scene.find(typed), typed + ':' + guids);
    }

    void nothingTypedIsSyntax()
    {
        Searched scene;
        for (const char* typed : {"AND", "NOT", "\"and", "or (", "-not", "and*", "^and", "{and}:", "and'; --", "or%_"})
            QCOMPARE(scene.find(typed), "b");
        for (const QString& typed : {QString(), QString("\""), QString("*"), QString("NEAR(a b)"), QString("😀"),
                                     QString(QChar(0xd800)), QString("zz ").repeated(5000)})
            QCOMPARE(scene.find(typed), "");
    }

    void everyPageIsTheStartOfTheWholeList()
    {
        Searched scene;
        // Each round is indexed by itself, so that the index's parts overlap in time. Many items share a date.
        for (const int count : {26'000, 6000, 3000}) {
            for (int number = 0; number < count; ++number)
                scene.show.episodes.append(
                    {QString::number(scene.show.episodes.size()),
                     number % 97 == 0 ? "Common rare" : "Common",
                     {},
                     {},
                     0,
                     QDateTime(QDate(2020, 1, 1), {0, 0}, utc).addDays(number * 7 % (count / 50))});
            scene.refresh();
            VERIFY_OK(await(scene.app->library.index()));
        }
        library::Library& library = scene.app->library;
        for (const QString word : {"co", "common", "rare", "common ra"}) {
            auto all = must(await(library.itemIds({.feedId = scene.feed})));
            all.removeIf(
                [&](library::ItemId id) { return !library.item(id)->title.contains(word, Qt::CaseInsensitive); });
            QVERIFY(all.size() > 100);
            for (const qint64 limit : {1LL, 100LL, 8192LL, 10'000LL, library::unlimited})
                QCOMPARE(must(await(library.itemIds({.kind = ItemFilter::Kind::Search, .text = word}, limit))),
                         all.mid(0, limit));
        }
    }

    void followsChangesAndRemovals()
    {
        Searched scene;
        QCOMPARE(scene.find("brulee"), "a");
        scene.show.episodes[0].title = "Custard";
        scene.refresh();
        QCOMPARE(scene.find("brulee") + ',' + scene.find("custard"), ",a");
        VERIFY_OK(await(scene.app->removal.remove(scene.feed)));
        QCOMPARE(scene.find("custard"), "");
        VERIFY_OK(await(scene.app->removal.restore(scene.feed)));
        scene.app.change([](library::Tables& tables) { tables.search.startOver(); });
        QCOMPARE(scene.find("custard"), "a");
    }
};

LATCHKEY_TEST(SearchTest)
#include "SearchTest.moc"
