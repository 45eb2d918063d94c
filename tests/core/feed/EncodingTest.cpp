#include "core/feed/FeedParser.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class EncodingTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheRightText_data()
    {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("encoding");
        QTest::addColumn<QString>("label");
        QTest::addColumn<QByteArray>("contentType");
        const QString western = "Café “déjà vu” – 5 €";
        const QString russian = "Сегодня мы говорим о том, что происходит в городе и как это было раньше";
        const QString japanese = "今日は天気がとてもいいので、みんなで公園へ散歩に行きました。";
        const QString chinese = "今天我们来谈一谈这个问题，以及中国的经济发展和人民的生活。";
        const auto row = [](const QString& text, const QString& encoding, const QString& label,
                            const QByteArray& type = {}) {
            QTest::addRow("%s as %s %s", qPrintable(encoding), qPrintable(label), type.constData())
                << text << encoding << label << type;
        };
        for (const char* encoding : {"UTF-8", "UTF-16", "UTF-16BE", "UTF-16LE", "UTF-32", "UTF-32BE", "WINDOWS-1252"}) {
            for (const char* label : {"", "utf-8", "iso-8859-1", "utf-16", "us-ascii", "nonsense"})
                row(western, encoding, label);
        }
        for (const auto& [text, encoding] : {std::pair{russian, "KOI8-R"},
                                             {russian, "WINDOWS-1251"},
                                             {japanese, "SHIFT_JIS"},
                                             {japanese, "EUC-JP"},
                                             {chinese, "GB2312"}}) {
            row(text, encoding, encoding, "text/xml; charset=iso-8859-1");
            row(text, encoding, "", QByteArray("text/xml; charset=") + encoding);
            row(text, encoding, "utf-8");
        }
        row(japanese, "ISO-2022-JP", "iso-2022-jp");
        row(russian, "UTF-8", "koi8-r");
    }

    void readsTheRightText()
    {
        QFETCH(QString, text);
        QFETCH(QString, encoding);
        QFETCH(QString, label);
        QFETCH(QByteArray, contentType);
        const QString declaration = label.isEmpty() ? QString() : "<?xml version='1.0' encoding='" + label + "'?>";
        const QString xml = declaration + "<rss><channel><title>" + text + "</title></channel></rss>";
        const auto parsed = feed::parseFeed(runProgram("iconv", {"-f", "UTF-8", "-t", encoding}, xml.toUtf8()).output,
                                            {{}, contentType});
        VERIFY_OK(parsed);
        QCOMPARE(parsed->title, text);
    }

    void keepsUtf8AroundAStrayByte()
    {
        QCOMPARE(must(feed::parseFeed("<rss><channel><title>Grüße \x96 schön</title></channel></rss>")).title,
                 "Grüße – schön");
    }

    void joinsSurrogatesWrittenAsReferences()
    {
        QCOMPARE(must(feed::parseFeed("<rss><channel><title>&#55357;&#56832;</title></channel></rss>")).title, "😀");
    }
};

LATCHKEY_TEST(EncodingTest)
#include "EncodingTest.moc"
