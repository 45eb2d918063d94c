#include "core/feed/html/ArticleBlocks.h"
#include "core/feed/html/FeedLinks.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/html/Sanitiser.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class HtmlTest : public QObject {
    Q_OBJECT

private slots:
    void sanitises_data()
    {
        QTest::addColumn<QByteArray>("html");
        QTest::addColumn<QString>("safe");
        const auto row = [](const char* name, const QByteArray& html, QString safe) {
            QTest::newRow(name) << html << safe.replace('\'', '"');
        };
        row("script", "<p onclick='x()' style='color:red'>a<script>x()</script><style>p{}</style></p>", "<p>a</p>");
        row("schemes",
            "<a href=' java\nscript:x()'>a</a><a href='file:///etc'>b</a><img src='qrc:/x'><img "
            "src='data:image/png,x'>",
            "ab");
        row("relative", "<a href='b?c&amp;d'>a</a><img src='/i.png' alt='\"' width=20>",
            "<a href='https://example.org/a/b?c&amp;d'>a</a><img src='https://example.org/i.png' alt='&quot;' "
            "width='20'>");
        row("foreign", "a<svg><script>x()</script></svg><svg/>b<form><select><option>c</select></form>", "ab");
        row("frame", "<iframe src='https://video.example/1'>x</iframe>",
            "<a href='https://video.example/1'>Media on video.example</a>");
        row("counter", "<img src='/c.gif' width=1 height=1>", "");
        row("plain", "a < b\nsee https://example.org/x.",
            "a &lt; b<br>see <a href='https://example.org/x'>https://example.org/x</a>.");
        row("unclosed", "<table background='x'><td colspan=2><b>a",
            "<table><tbody><tr><td colspan='2'><b>a</b></td></tr></tbody></table>");
    }

    void sanitises()
    {
        QFETCH(QByteArray, html);
        QTEST(feed::sanitiseHtml(html, "https://example.org/a/"), "safe");
    }

    void readsEndlessNestingAsText()
    {
        for (const QByteArray tag : {"<div>", "<b>", "<table><tr><td>", "<ul><li>", "<x-y>", "<b><p></b>"})
            VERIFY_CONTAINS(feed::sanitiseHtml(tag.repeated(20'000) + "deep", {}), "deep");
    }

    void splitsAroundPicturesWithoutBreakingTheText()
    {
        using Kind = feed::ArticleBlock::Kind;
        const auto blocks =
            feed::splitArticle("<p><b>a<img src=\"1\">b</b></p><pre>c</pre><blockquote><p>d</p></blockquote>"
                               "<ul><li>e<img src=\"2\">f</li></ul><p><img src=\"3\"></p>");
        QList<std::pair<Kind, QString>> found;
        for (const feed::ArticleBlock& block : blocks)
            found.emplaceBack(block.kind, block.html + block.imageUrl);
        const QList<std::pair<Kind, QString>> expected{{Kind::Text, "<p><b>a</b></p>"},
                                                       {Kind::Image, "1"},
                                                       {Kind::Text, "<p><b>b</b></p>"},
                                                       {Kind::Code, "<pre>c</pre>"},
                                                       {Kind::Quote, "<p>d</p>"},
                                                       {Kind::Text, "<ul><li>ef</li></ul>"},
                                                       {Kind::Image, "2"},
                                                       {Kind::Image, "3"}};
        QCOMPARE(found, expected);
    }

    void makesExcerpts()
    {
        QCOMPARE(feed::excerptOf("<style>p{}</style><!-- a > b --><p>One</p><p>t<b>w</b>o &amp; 1 < 2</p>"),
                 "One two & 1 < 2");
        QCOMPARE(feed::excerptOf(QByteArray("word ").repeated(100)), QString("word ").repeated(40).trimmed() + "…");
    }

    void findsThePagesFeeds()
    {
        const QByteArray page =
            "<base href='https://example.org/b/'><link rel=alternate type='application/rss+xml' href='comments/feed'>"
            "<LINK REL='Alternate' TYPE='application/atom+xml' HREF='atom'><link rel=alternate hreflang=de href='/de'>"
            "<a href='/podcast.rss'>x</a><a href='/about'>y</a>";
        QCOMPARE(feed::findFeedLinks(page, "https://example.org/"),
                 QStringList({"https://example.org/b/atom", "https://example.org/podcast.rss",
                              "https://example.org/b/comments/feed"}));
    }
};

LATCHKEY_TEST(HtmlTest)
#include "HtmlTest.moc"
