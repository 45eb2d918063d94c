#include "tests/app/Cli.h"
#include "tests/sandbox/WebsitePublisher.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

#include <QRegularExpression>

using namespace latchkey;
using namespace latchkey::test;

namespace {

QByteArray input(const QString& name)
{
    return readFile(QStringLiteral(LATCHKEY_INPUTS "/") + name + ".xml");
}

/// What `show` prints of each item, by its guid.
QMap<QString, QJsonObject> shown(const QByteArray& feed)
{
    sandbox::Server server;
    Cli cli;
    QMap<QString, QJsonObject> items;
    const QString id = idOf(cli.json({"add", server.serve("/feed", "text/xml", feed)}));
    for (const QJsonArray all = cli.json({"items", id}).toArray(); const QJsonValue item : all)
        items[item["guid"].toString()] = cli.json({"show", idOf(item)}).toObject();
    return items;
}

/// The pictures in the content, and then the attachments.
QString filesIn(const QJsonObject& item)
{
    QStringList pictures;
    for (const auto& match : QRegularExpression("<img src=.([^\"]*)").globalMatch(item["content"].toString()))
        pictures << match.captured(1).section('/', -1);
    QString files = pictures.join(' ') + ';';
    for (const QJsonArray attachments = item["attachments"].toArray(); const QJsonValue file : attachments)
        files += ' ' + file["url"].toString().section('/', -1);
    return files;
}

} // namespace

class ArticleCommandsTest : public QObject {
    Q_OBJECT

private slots:
    void attachedPicturesArePartOfTheContent()
    {
        const QMap<QString, QJsonObject> items = shown(input("attached-pictures"));
        for (const char* name : {"inline", "photo-only", "enclosed", "thumbnail"})
            QCOMPARE(filesIn(items[name]), "a.jpg;");
        QCOMPARE(filesIn(items["two-photos"]), "a.jpg b.jpg;");
        VERIFY_CONTAINS(items["photo-only"]["content"].toString(), "<figcaption>A heron");
    }

    void eachPictureShowsOnceInItsLargestSize_data()
    {
        QTest::addColumn<QByteArray>("elements");
        QTest::addColumn<QString>("files");
        const auto row = [](const char* name, const QByteArray& elements, const char* files) {
            QTest::newRow(name) << elements << files;
        };
        row("sizes",
            "<media:content url='/p/heron-1.jpg?w=1' width='1'/><media:content url='/p/heron-1.jpg?w=9' width='9'/>",
            "heron-1.jpg?w=9;");
        row("a file that may be anything", "<enclosure url='/dl/5' type='application/octet-stream'/>", "; 5");
        row("one name in two months",
            "<description>&lt;img src='/2024/05/screenshot.png'></description><media:content "
            "url='/2026/12/screenshot.png'/>",
            "screenshot.png screenshot.png;");
        row("size in a query",
            "<description>&lt;img src='/photo-12?w=600'></description><media:content url='/photo-12?w=1200' "
            "medium='image'/>",
            "photo-12?w=600;");
        row("group",
            "<media:group><media:content url='/s.jpg' width='1'/><media:content url='/l.jpg' width='9'/></media:group>",
            "l.jpg;");
        row("resized in the text",
            "<description>&lt;img src='/c/grey-heron-300x200.jpg'></description><media:content url='/grey-heron.jpg' "
            "medium='image'/>",
            "grey-heron-300x200.jpg;");
        row("size in a folder",
            "<description>&lt;img src='/x/s320/cat.jpg'></description><media:thumbnail url='/x/s72-c/cat.jpg'/>",
            "cat.jpg;");
        row("like names", "<media:content url='/a/screenshot.png'/><media:content url='/b/screenshot.png'/>",
            "screenshot.png screenshot.png;");
        row("hidden", "<description>&lt;div hidden>&lt;img src='/t.gif'>&lt;/div>Hello</description>", ";");
        row("avatar", "<title>A</title><media:content url='/avatar/1' medium='image'/>", ";");
        row("video site",
            "<media:group><media:content url='/v/1' type='application/x-shockwave-flash'/><media:thumbnail "
            "url='/t.jpg'/></media:group>",
            "t.jpg;");
        row("an episode's cover",
            "<enclosure url='/1.mp3'/><itunes:image href='/c.jpg'/><media:content url='/c.jpg'/><media:content "
            "url='/1.mp3'/>",
            ";");
    }

    void eachPictureShowsOnceInItsLargestSize()
    {
        QFETCH(QByteArray, elements);
        QTEST(filesIn(shown("<rss><channel><item><guid>x</guid>" + elements + "</item></channel></rss>")["x"]),
              "files");
    }

    void eachOtherFileIsOffered()
    {
        const QMap<QString, QJsonObject> items = shown(input("other-attachments"));
        QCOMPARE(filesIn(items["cover-first"]), "c.jpg;");
        QCOMPARE(filesIn(items["minutes"]), "; m.pdf");
        QCOMPARE(filesIn(items["lesson"]), "; 2.mp3 s.pdf");
        VERIFY_CONTAINS(items["lesson"].value("enclosure")["url"].toString(), "1.mp3");
    }

    void formulasAndFootnotesKeepTheirMeaning()
    {
        const QMap<QString, QJsonObject> items = shown(input("mathml"));
        QCOMPARE(items["fraction"]["content"].toString(), "<p><math><mfrac><mn>1</mn><mn>2</mn></mfrac></math></p>");
        QCOMPARE(items["katex"]["content"].toString().count('q'), 1);
        const QString essay = shown(input("footnotes"))["essay"]["content"].toString();
        QVERIFY2(essay.contains("href=\"#n1\"") && essay.contains("<li id=\"n1\""), qPrintable(essay));
    }

    void fullTextComesFromThePageOrSaysWhyNot()
    {
        const sandbox::WebsitePublisher publisher;
        Cli cli;
        const QJsonArray items = cli.json({"items", idOf(cli.json({"add", publisher.feed()}))}).toArray();
        VERIFY_CONTAINS(cli.json({"show", idOf(items[1]), "--full-text"})["content"].toString(),
                        sandbox::WebsitePublisher::ending);
        QVERIFY(cli.json({"show", idOf(items[1])})["content"].toString().endsWith("keeps to the clock."));
        const Run paid = cli.run({"show", idOf(items[0]), "--full-text", "--json"});
        QCOMPARE(paid.status, 1);
        VERIFY_CONTAINS(paid.errors, "paywall");
        QVERIFY(paid.json()["content"].toString().endsWith("keeps to the clock."));
    }
};

LATCHKEY_TEST(ArticleCommandsTest)
#include "ArticleCommandsTest.moc"
