#include "core/feed/FeedParser.h"
#include "core/base/Utc.h"
#include "core/feed/html/HtmlText.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

feed::Feed channel(const QByteArray& inside, const QByteArray& attributes = {})
{
    return must(feed::parseFeed("<rss " + attributes + "><channel>" + inside + "</channel></rss>",
                                {"https://example.org/a/feed.xml"}));
}

feed::Item onlyItem(const QByteArray& inside, const QByteArray& attributes = {})
{
    return channel("<item>" + inside + "</item>", attributes).items.value(0);
}

} // namespace

class FeedParserTest : public QObject {
    Q_OBJECT

private slots:
    void readsTheSameItemInEveryFormat_data()
    {
        QTest::addColumn<QByteArray>("document");
        QTest::addColumn<int>("format");
        QTest::newRow("rss") << QByteArray(
                                    "<rss><channel><title>Show</title><item><guid>one</guid><title>A &amp; B</title>"
                                    "<link>/one</link><pubDate>5 Mar 2021 14:30 "
                                    "GMT</pubDate><content:encoded>&lt;p>Text&lt;/p></content:encoded>"
                                    "<enclosure url='one.mp3' length='9'/></item></channel></rss>")
                             << int(feed::Format::Rss);
        QTest::newRow("rdf")
            << QByteArray(
                   "<rdf:RDF xmlns='http://purl.org/rss/1.0/'><channel><title>Show</title></channel>"
                   "<item rdf:about='one'><title>A &amp; B</title><link>/one</link><dc:date>2021-03-05T14:30Z</dc:date>"
                   "<description><![CDATA[<p>Text</p>]]></description><media:content url='one.mp3' "
                   "fileSize='9'/></item></rdf:RDF>")
            << int(feed::Format::Rdf);
        QTest::newRow("atom")
            << QByteArray(
                   "<a:feed xmlns:a='http://www.w3.org/2005/Atom'><a:title>Show</a:title><a:entry><a:id>one</a:id>"
                   "<a:title type='html'>A &amp;amp; &lt;b>B&lt;/b></a:title><a:link "
                   "href='/one'/><a:updated>2022-01-01T00:00Z</a:updated>"
                   "<a:published>2021-03-05T14:30Z</a:published><a:content type='xhtml'><x:p "
                   "xmlns:x='x'>Text</x:p></a:content>"
                   "<a:link rel='enclosure' href='one.mp3' length='9'/></a:entry></a:feed>")
            << int(feed::Format::Atom);
        QTest::newRow("json")
            << QByteArray("{'version': 'https://jsonfeed.org/version/1.1', 'title': 'Show', 'items': [{'id': 'one',"
                          "'title': 'A & B', 'url': '/one', 'date_published': '2021-03-05T14:30:00Z', 'content_html': "
                          "'<p>Text</p>',"
                          "'attachments': [{'url': 'one.mp3', 'size_in_bytes': 9}]}]}")
                   .replace('\'', '"')
            << int(feed::Format::Json);
    }

    void readsTheSameItemInEveryFormat()
    {
        QFETCH(QByteArray, document);
        const auto parsed = feed::parseFeed(document, {"https://example.org/a/feed"});
        VERIFY_OK(parsed);
        QTEST(int(parsed->format), "format");
        QCOMPARE(parsed->title, "Show");
        QCOMPARE(parsed->warnings, QStringList());
        QCOMPARE(parsed->items.size(), 1);
        const feed::Item& item = parsed->items.first();
        QCOMPARE(item.guid, "one");
        QCOMPARE(item.title, "A & B");
        QCOMPARE(item.link, "https://example.org/one");
        QCOMPARE(item.published, QDateTime(QDate(2021, 3, 5), QTime(14, 30), utc));
        QCOMPARE(item.content, "<p>Text</p>");
        QCOMPARE(item.excerpt, "Text");
        QCOMPARE(item.enclosure->url, "https://example.org/a/one.mp3");
        QCOMPARE(item.enclosure->length, 9);
    }

    void knowsNamespacesHoweverTheyAreDeclared()
    {
        QCOMPARE(onlyItem("<title>x</title><itunes:duration>5</itunes:duration>").duration, 5);
        QCOMPARE(onlyItem("<TITLE>x</TITLE><i:Duration>5</i:Duration>",
                          "xmlns:i='HTTPS://www.iTunes.com/DTDs/Podcast-1.0.dtd'")
                     .duration,
                 5);
        QCOMPARE(onlyItem("<other:title>no</other:title><title>yes</title>", "xmlns:other='urn:other'").title, "yes");
    }

    void findsPodPassByPrefixOrUri()
    {
        for (const auto& [prefix, declaration] : {std::pair<QByteArray, QByteArray>{"pass", ""},
                                                  {"pass", "xmlns:pass='http://www.w3.org/2005/Atom'"},
                                                  {"pp", "xmlns:pp='https://PodPass.example/ns'"}}) {
            const QByteArray tags = "<%:id href='/in'/><%:adopt href='/a'/><%:manage href='/m'/><%:label "
                                    "image-url='i.png'>Level 1</%:label>";
            const feed::PodPassTags found = channel(QByteArray(tags).replace('%', prefix), declaration).podPass;
            QCOMPARE(QStringList({found.identifyUrl, found.adoptUrl, found.manageUrl, found.label, found.labelImage})
                         .join(' '),
                     "https://example.org/in https://example.org/a https://example.org/m Level 1 "
                     "https://example.org/a/i.png");
        }
    }

    void readsSloppyTextAsMeant()
    {
        QCOMPARE(onlyItem("<title>Caf&eacute;&nbsp;R&D & co\x01\x0b &#8217; &notes;</title>").title,
                 "Café R&D & co ’ &notes;");
        QCOMPARE(onlyItem("<title>1 < 2</title>").title, "1 < 2");
        QCOMPARE(onlyItem("<title>&lt;b>stays text&lt;/b></title>").title, "<b>stays text</b>");
        QCOMPARE(onlyItem(QByteArray("<title>a\0b</title>", 18)).title, "ab");
        QCOMPARE(onlyItem("<description>a <b>b</b> <i>c</i>&nbsp;<br/></description>").content,
                 "a <b>b</b> <i>c</i>&nbsp;<br>");
        const feed::Item loose =
            onlyItem("<description><p>one<br>two <img src=a.png></description><title>after</title>");
        QCOMPARE(feed::htmlToText(loose.content), "one\ntwo");
        QCOMPARE(loose.title, "after");
        QCOMPARE(onlyItem("<enclosure url='https://h.example/a%2Fb+c.mp3?x=1&copy=%3a'/>").enclosure->url,
                 "https://h.example/a%2Fb+c.mp3?x=1&copy=%3a");
    }

    void skipsWhatComesBeforeAndAfter()
    {
        for (const QByteArray before :
             {"\n\n ", "\xef\xbb\xbf\n", "<br />\n<b>Warning</b>: bad in <b>x.php</b><br>\n", "<!-- <feed> -->"}) {
            const auto parsed = feed::parseFeed(
                before + "<?xml version='1.0'?><rss><channel><item><title>x</title></item></channel></rss></p>junk");
            VERIFY_OK(parsed);
            QCOMPARE(parsed->items.size(), 1);
        }
    }

    void findsTheFullTextWhereverItIs()
    {
        const QByteArray notes = QByteArray("All of the notes. ").repeated(10).trimmed();
        for (const QByteArray name : {"itunes:summary", "xhtml:body", "body", "yandex:full-text", "fulltext"}) {
            const QByteArray full = '<' + name + '>' + notes + "</" + name + '>';
            const feed::Item item = onlyItem(full + "<description>One line</description>");
            QCOMPARE(item.content, notes);
            QCOMPARE(item.excerpt, "One line");
            QCOMPARE(onlyItem(full + "<content:encoded>Best</content:encoded>").content, "Best");
        }
        QCOMPARE(
            onlyItem(
                "<description>&lt;b>Notes&lt;/b></description><itunes:summary>Notes in plain text</itunes:summary>")
                .content,
            "<b>Notes</b>");
        const feed::Item entry =
            must(feed::parseFeed("<feed><entry><content src='https://a/' type='html'>Text</content>"
                                 "<enclosure url='https://a/b.mp3'/></entry></feed>"))
                .items.value(0);
        QCOMPARE(entry.content, "Text");
        QCOMPARE(entry.enclosure.value_or(feed::Enclosure()).url, "https://a/b.mp3");
    }

    void keepsAWholeItemWhateverTheNextOneLacks()
    {
        const QByteArray whole = "<rss><channel><item><title>Whole</title></item>";
        const QByteArray next =
            "<item><title x=''>a</title><description >b <i>c</i></description></item></channel></rss>";
        for (qsizetype lost = 0; lost < next.size(); ++lost) {
            for (qsizetype length = lost; length < next.size(); ++length) {
                const QByteArray text = whole + QByteArray(next).remove(lost, 1).first(length);
                QVERIFY2(must(feed::parseFeed(text)).items.value(0).title == "Whole", text);
            }
        }
    }

    void knowsAFeedByWhatItHolds()
    {
        const QByteArray rss = "<rss version='2.0'><channel><item><title>x</title></item></channel></rss>";
        const QByteArray atom = "<feed xmlns='http://www.w3.org/2005/Atom'><entry><title>x</title></entry></feed>";
        const QByteArrayList feeds{
            "<!DOCTYPE html><html>\n<body>" + atom + "</body></html>",
            "<HTML><head></head><body>" + rss + "</body></HTML>", "<rdf:RDF><item><title>x</title></item></rdf:RDF>",
            QByteArray("{'version': '1.0', 'items': [{'title': 'x', 'content_text': 'y'}]}").replace('\'', '"')};
        for (const QByteArray& text : feeds)
            QCOMPARE(must(feed::parseFeed(text)).items.value(0).title, "x");
        VERIFY_CONTAINS(errorOf(feed::parseFeed("<html><body><h1>How to write one</h1>" + rss)), "web page");
        VERIFY_CONTAINS(errorOf(feed::parseFeed(QByteArray("{'items': [{'id': 1}]}").replace('\'', '"'))),
                        "not a JSON Feed");
    }

    void readsSloppyJson()
    {
        const QByteArray json =
            QByteArray("{'version': 'jsonfeed.org/version/1', 'items': [{'id': '1', 'title': 'a ,] \\' b',}, ], }")
                .replace('\'', '"');
        for (const QByteArray before : {"", "<b>Warning</b>: bad\n", "```json\n"}) {
            const feed::Feed parsed = must(feed::parseFeed(before + json + "\n<!-- cached -->"));
            QCOMPARE(parsed.items.value(0).title, "a ,] \" b");
        }
        const QByteArray quoting = "<rss><channel><item><title>" + json + "</title></item></channel></rss>";
        QCOMPARE(must(feed::parseFeed(quoting)).format, feed::Format::Rss);
    }

    void readsTitlesInBase64AndRssUnderAPrefix()
    {
        for (const char* document :
             {"<feed><entry><title mode='base64'>QSA8Yj50aXRsZTwvYj4=</title></entry></feed>",
              "<feed><entry><title type='application/octet-stream'>QSB0aXRsZQ==</title></entry></feed>",
              "<r:rss xmlns:r='http://backend.userland.com/rss2'><r:channel><r:item><r:title>A "
              "title</r:title></r:item></r:channel></r:rss>"})
            QCOMPARE(must(feed::parseFeed(document)).items.value(0).title, "A title");
    }

    void keepsTheWholeItemsWhereverItIsCut()
    {
        const QByteArray start = "<rss><channel><title>T</title><item><title>first</title></item>";
        const QByteArray rest =
            "<item><title>second</title><description><![CDATA[<p>a </item> b]]></description></item";
        for (qsizetype cut = 0; cut < rest.size(); ++cut) {
            const feed::Feed parsed = must(feed::parseFeed(start + rest.first(cut)));
            QCOMPARE(parsed.title, "T");
            QCOMPARE(parsed.items.size(), 1);
            VERIFY_CONTAINS(parsed.warnings.join(' '), "cut off");
        }
        const QByteArray json = "{\"title\": \"T\", \"items\": [{\"id\": 1}, {\"id\": \"}]\"";
        QCOMPARE(must(feed::parseFeed(json)).items.size(), 1);
        VERIFY_CONTAINS(errorOf(feed::parseFeed("<rss><channel><item><title>x")), "cut off");
    }

    void oneBrokenItemSparesTheRest()
    {
        const feed::Feed parsed =
            channel("<item><title>a</title></item><item><title>b</title><x y></item><item><title>c</title></item>");
        QCOMPARE(parsed.items.size(), 3);
        QCOMPARE(parsed.warnings.size(), 1);
    }

    void resolvesAgainstXmlBase()
    {
        const feed::Item item =
            channel("<item xml:base='c/'><link>d</link><description>x</description></item>", "xml:base='/b/'")
                .items.first();
        QCOMPARE(item.link, "https://example.org/b/c/d");
        QCOMPARE(item.contentBase, "https://example.org/b/c/");
    }

    void choosesThePlayableEnclosure()
    {
        QCOMPARE(onlyItem("<enclosure url='/a.jpg' type='image/jpeg'/><enclosure url='/a.mp4' "
                          "type='video/mp4'/><enclosure url='/a.MP3?b'/>")
                     .enclosure->url,
                 "https://example.org/a.MP3?b");
        QVERIFY(!onlyItem("<title>x</title><media:content url='/a.jpg' medium='image'/>").enclosure);
    }

    void expandsNoEntity()
    {
        const auto parsed =
            feed::parseFeed("<!DOCTYPE rss [<!ENTITY a 'boom'><!ENTITY file SYSTEM 'file:///etc/passwd'>]>"
                            "<rss><channel><title>&a; &file;</title></channel></rss>");
        QCOMPARE(must(parsed).title, "&a; &file;");
    }

    void saysWhatItIsInstead()
    {
        VERIFY_CONTAINS(errorOf(feed::parseFeed(" \n")), "empty");
        VERIFY_CONTAINS(errorOf(feed::parseFeed("<!DOCTYPE html><html><body><feed>no</feed>")), "web page");
        VERIFY_CONTAINS(errorOf(feed::parseFeed("<opml><body/></opml>")), "OPML");
        VERIFY_CONTAINS(errorOf(feed::parseFeed("{\"error\": 1}")), "not a JSON Feed");
        VERIFY_CONTAINS(errorOf(feed::parseFeed("%PDF-1.4\n")), "application/pdf");
    }
};

LATCHKEY_TEST(FeedParserTest)
#include "FeedParserTest.moc"
