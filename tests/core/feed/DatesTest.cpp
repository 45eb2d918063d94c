#include "core/feed/Dates.h"
#include "core/base/Utc.h"
#include "core/feed/Duration.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class DatesTest : public QObject {
    Q_OBJECT

private slots:
    void readsEverySpellingOfOneMoment()
    {
        const QDateTime moment(QDate(2021, 3, 5), QTime(14, 30), utc);
        for (const QString text : {"Fri, 05 Mar 2021 14:30:00 GMT",
                                   "Fri, 5 Mar 2021 14:30 +0000",
                                   "5 Mar 21 09:30:00 EST",
                                   "Friday, 05-Mar-21 14:30:00 GMT",
                                   "Fri Mar  5 14:30:00 2021",
                                   "Fri Mar 05 06:30:00 PST 2021",
                                   "Friday, March 5th, 2021 2:30 PM",
                                   "March 5, 2021 at 2:30 p.m.",
                                   "FRI, 05 MAR 2021 15:30:00 cet",
                                   "Mon, 05 March 2021 20:00:00 +05:30",
                                   "Fri, 05 Mar 2021 15:30:00 +0100 (CET)",
                                   "Fri Mar 05 2021 15:30:00 GMT+0100",
                                   "Fr, 05 Mär 2021 15:30:00 MEZ",
                                   "5. März 2021 14:30",
                                   "vendredi 5 mars 2021 14h30",
                                   "vie, 05 marzo 2021 14:30:00 Z",
                                   "5 марта 2021 17:30 MSK",
                                   "2021-03-05T14:30:00Z",
                                   "2021-03-05t14:30:00.123456z",
                                   "2021-03-05 09:30:00-05:00",
                                   "2021-03-05T15:30+01",
                                   "20210305T143000Z",
                                   "20210305143000",
                                   "1614954600",
                                   " 1614954600123\n",
                                   "Fri, 05 Mar 2021 15:30:00 Europe/Brussels",
                                   "2021-03-05 9:30 am America/New_York",
                                   "2021-03-05T15:30+01:00[Europe/Paris]",
                                   "5 Mar 2021 6:30 a.m. PT",
                                   "5 Mar 2021 9:30 EST/EDT",
                                   "5 Mar 2021 14:30 Nowhere/Known",
                                   "2021/03/05 14:30",
                                   "05.03.2021 14:30",
                                   "03/05/2021 14:30",
                                   "2021年3月5日 23:30 JST",
                                   "\n  Fri, 05 Mar 2021 14:30:00\n"})
            QVERIFY2(feed::parseDate(text) == moment,
                     qPrintable(text + " gave " + feed::parseDate(text).toString(Qt::ISODate)));
    }

    void aRegionHasItsSummerTime()
    {
        for (const QString text : {"5 Jul 2021 16:30 Europe/Brussels", "5 Jul 2021 10:30 ET", "5 Jul 2021 7:30 pt"})
            QCOMPARE(feed::parseDate(text), QDateTime(QDate(2021, 7, 5), QTime(14, 30), utc));
    }

    void tellsTuesdayFromMarch() { QCOMPARE(feed::parseDate(u"mar, 05 ene 2021 10:00:00").date(), QDate(2021, 1, 5)); }

    void refusesNonsense()
    {
        for (const QString text : {"", "soon", "31 Feb 2021", "2021-13-01", "0000-00-00 00:00:00", "5 Mar 2021 25:61",
                                   "Thu, 01 Jan 1970 00:00:00 +0000", "99999999999999999999", "0", "2021030514", "Mar"})
            QVERIFY2(!feed::parseDate(text).isValid(), qPrintable(text));
    }

    void readsDurations()
    {
        const QMap<QString, double> known{{"3723", 3723},     {"62:03", 3723},      {"1:02:03.5", 3723.5},
                                          {"62 min", 3720},   {" 01:02:03 ", 3723}, {"1h 2m 3s", 3723},
                                          {"PT1H2M3S", 3723}, {"0:01,5", 1.5}};
        for (auto each = known.begin(); each != known.end(); ++each)
            QCOMPARE(feed::parseDuration(each.key()).value_or(-1), each.value());
        for (const QString text : {"", " ", "long", "-5", "1:2:3:4", "nan", "inf", "1e99", ":", "1:"})
            QVERIFY2(!feed::parseDuration(text), qPrintable(text));
    }
};

LATCHKEY_TEST(DatesTest)
#include "DatesTest.moc"
