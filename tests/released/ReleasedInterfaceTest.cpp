#include "tests/released/Tour.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class ReleasedInterfaceTest : public QObject {
    Q_OBJECT

private slots:
    void everyCommandTakesWhatItTook()
    {
        const QString help = Cli().run({"--help"}).output;
        static const QRegularExpression entry(R"(^  (--[a-z-]+(?: [A-Z,.]+(?= ))?|[a-z]+(?: [a-z]+\b(?!\|))?)(.*)$)",
                                              QRegularExpression::MultilineOption);
        QMap<QString, QString> today;
        for (const QRegularExpressionMatch& match : entry.globalMatch(help))
            today.insert(match.captured(1), match.captured(2));
        int checked = 0;
        for (const QRegularExpressionMatch& match :
             entry.globalMatch(QString(readFile(LATCHKEY_RELEASED "/help.txt")))) {
            QVERIFY2(today.contains(match.captured(1)), qPrintable(match.captured()));
            for (const QString& word :
                 match.captured(1).startsWith('-') ? QStringList() : match.captured(2).split(' ', Qt::SkipEmptyParts))
                VERIFY_CONTAINS(today[match.captured(1)], word);
            ++checked;
        }
        QCOMPARE(checked, 50);
    }

    void everyJsonMemberIsStillPrinted()
    {
        const Keyring keyring;
        const QTemporaryDir exports;
        Tour tour;
        tour.furnish(exports.path());
        tour.dismantle(exports.path());
        const QJsonObject released = QJsonDocument::fromJson(readFile(LATCHKEY_RELEASED "/members.json")).object();
        QCOMPARE(released.size(), 29);
        for (const QString& command : released.keys()) {
            for (const QString& member : released[command].toString().split(' '))
                QVERIFY2(tour.members[command].contains(member), qPrintable(command + ": " + member));
        }
    }
};

LATCHKEY_TEST(ReleasedInterfaceTest)
#include "ReleasedInterfaceTest.moc"
