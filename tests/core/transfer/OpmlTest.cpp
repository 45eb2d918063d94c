#include "core/feed/Opml.h"
#include "tests/core/transfer/Moving.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Keyring.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

QStringList outlinesOf(const QByteArray& text)
{
    QStringList found;
    for (const feed::Outline& outline : must(feed::parseOpml(text)).outlines)
        found << (outline.folder + QStringList{outline.title, outline.feedUrl}).join('|');
    return found;
}

} // namespace

class OpmlTest : public QObject {
    Q_OBJECT

private slots:
    void readsWhatPeopleReallyHave()
    {
        const QStringList expected{"A|B|R&D|http://a/?x=1&y=2", "A|Again|http://b/", "Last|http://c/"};
        const QByteArray sloppy = "<OPML><BODY><Outline TEXT='A'><outline title='B'><outline text='R&D' XMLURL=' "
                                  "http://a/?x=1&y=2 '/></outline>"
                                  "<outline xmlurl='http://b/'/><outline text='Again' "
                                  "xmlUrl='http://b/'/></Outline><outline text='Last' xmlUrl='http://c/'/>";
        for (const char* ending : {"</BODY></OPML>", "</body></opml>", "<outline text='cut"})
            QCOMPARE(outlinesOf(sloppy + ending), expected);
        QCOMPARE(outlinesOf("<opml><body><outline text=\"Say \"hi\" <3\" xmlUrl=\"http://a/\"/></body></opml>"),
                 QStringList{"Say \"hi\" <3|http://a/"});
    }

    void takesAFolderFromACategoryOrASecondMention()
    {
        QCOMPARE(outlinesOf("<opml><body><outline text='A' xmlUrl='http://a/' category='/News/World,/Daily'/>"
                            "<outline xmlUrl='http://b/'/><outline text='Tech'><outline text='B' xmlUrl='http://b/'/>"
                            "<outline text='C' xmlUrl='http://c/' category='Other'/></outline></body></opml>"),
                 QStringList({"News|World|A|http://a/", "Tech|B|http://b/", "Tech|C|http://c/"}));
    }

    void keepsTheListenersNameButNotThePublishers()
    {
        for (const QString publishers : {"Theirs", "My name for it"}) {
            sandbox::Server server;
            server.serve("/feed", "text/xml", sandbox::Show{publishers}.rss().toUtf8());
            Installation app;
            QCOMPARE(imported(app, readFile(LATCHKEY_EXPORTS "/own-names.opml")
                                       .replace("https://example.org", server.url().toUtf8())),
                     "imported");
            server.serve("/feed", "text/xml", sandbox::Show{"Renamed"}.rss().toUtf8());
            await(app->refresher.refreshAll());
            QCOMPARE(app->library.feeds().first().title, publishers == "Theirs" ? "My name for it" : "Renamed");
        }
    }

    void givesAFollowedFeedTheNameAndFolderThatItLacks()
    {
        sandbox::Server server;
        const QString address = server.serve("/feed", "text/xml", sandbox::Show{"Theirs"}.rss().toUtf8());
        Installation app;
        const library::FeedId feed = app.subscribe(address);
        QCOMPARE(imported(app, feed::writeOpml({{"Mine", address, {}, {"Sea"}}})), "imported");
        QCOMPARE(imported(app, feed::writeOpml({{"Other", address, {}, {"Land"}}})), "unchanged");
        QCOMPARE(app.feed(feed).folder + QStringList{app.feed(feed).title}, QStringList({"Sea", "Mine"}));
    }

    void noBreakSpacesAreSpaces()
    {
        const QByteArray clean = feed::writeOpml({{"A show", "http://a/", {}, {"My folder"}}});
        for (const char* space : {"\xc2\xa0", " \xc2\xa0", "\xc2\xa0 ", "\xa0"})
            QCOMPARE(outlinesOf(QByteArray(clean).replace(' ', space)), QStringList{"My folder|A show|http://a/"});
    }

    void readsFilesThatWereJoined()
    {
        const QByteArray first = feed::writeOpml({{"A", "http://a/", {}, {"Folder"}}});
        const QByteArray second = feed::writeOpml({{"B", "http://b/"}, {"A", "http://a/"}});
        for (const QByteArray between : {"", "\n\xef\xbb\xbf", "\n<!-- <outline xmlUrl='http://c/'/> -->\n"})
            QCOMPARE(outlinesOf(first + between + second), (QStringList{"Folder|A|http://a/", "B|http://b/"}));
    }

    void readsTheSample()
    {
        REQUIRE_SAMPLES("opml");
        const QByteArray text = readFile(sampleFolder("opml").filePath("Subs.opml"));
        QSet<QString> addresses;
        for (const auto& match : QRegularExpression("xmlUrl=\"([^\"]+)").globalMatch(QString(text)))
            addresses.insert(match.captured(1));
        QCOMPARE(outlinesOf(text).size(), addresses.size());
        QCOMPARE(outlinesOf(feed::writeOpml(must(feed::parseOpml(text)).outlines)), outlinesOf(text));
    }

    void aFeedWhoseArchiveFailsIsStillImported()
    {
        sandbox::Server server;
        server.reply("/older", sandbox::Reply{500});
        const QString address =
            server.serve("/", "text/xml", "<feed><link rel='next' href='/older'/><entry><id>1</id></entry></feed>");
        Installation app;
        const QString report = imported(app, feed::writeOpml({{"Blog", address}}));
        QVERIFY2(report.startsWith("imported") && report.contains("Older items"), qPrintable(report));
    }

    void importsFoldersAndGoesOnPastFailures()
    {
        const Keyring keyring;
        const sandbox::PlainPublisher publisher;
        const QByteArray file = feed::writeOpml({{"Dead", publisher.site.url("/dead")},
                                                 {"Wrong", "file:///etc/passwd"},
                                                 {{}, publisher.personalFeed()},
                                                 {"Open", publisher.openPodcast(), {}, {"Sea <&>", "Ships"}}});
        Installation app;
        const QStringList report = imported(app, file).split('\n');
        VERIFY_CONTAINS(report[0], "404");
        VERIFY_CONTAINS(report[1], "not a web address");
        QCOMPARE(report.mid(2), QStringList({"imported", "imported"}));
        QCOMPARE(imported(app, file).count("unchanged"), 3);
        QCOMPARE(filesHolding(app.folder(), publisher.token), QStringList());

        QCOMPARE(outlinesOf(exported(app, transfer::ExportFormat::Opml)),
                 QStringList({"Dead|" + publisher.site.url("/dead"), "Sea <&>|Ships|Open|" + publisher.openPodcast()}));
        QCOMPARE(must(await(app->exporter.write({app.folder() + "/out"}))).leftOut, QStringList{"Back Kitchen"});
        QCOMPARE(QFile::permissions(app.folder() + "/out") & 0x77, QFile::Permissions());
        VERIFY_CONTAINS(must(exported(app, {.includesSecretAddresses = true})), publisher.token);
    }
};

LATCHKEY_TEST(OpmlTest)
#include "OpmlTest.moc"
