#include "core/feed/Address.h"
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
        row("unescaped", "Use <select> here", "Use &lt;select&gt; here");
        row("frame", "<iframe src='https://video.example/1'>x</iframe>",
            "<a href='https://video.example/1' data-card='video'>Media on video.example</a>");
        row("player", "<iframe src='//www.youtube-nocookie.com/embed/a-1?start=9' title='A talk'></iframe>",
            "<a href='https://www.youtube.com/watch?v=a-1&amp;t=9' data-card='video'>A talk</a>");
        row("sound", "<audio title=Surf><source src=s.ogg></audio>",
            "<a href='https://example.org/a/s.ogg' data-card='audio'>Surf</a>");
        row("hidden",
            "<p hidden>a</p><p style='DISPLAY: none !important'>b</p><div style='max-height:0;overflow:hidden'>c</div>"
            "<span class='x preheader'>d</span><span style='font-size:0px'>e</span><div "
            "style='font-size:0'><p>f</p></div>",
            "<div><p>f</p></div>");
        row("hidden around more",
            "<div style='max-height:0;opacity:0'><b>a</b></div><p style='position:absolute;left:-9999px'><b>b</b></p>",
            "");
        row("layout with headings", "<table role=none><tr><th>Q<th>A</table>", "<div><div>Q A </div></div>");
        row("layout",
            "<table role=presentation><tr><td><p>a</p></td><td><table cellpadding=0><tr><td>b<td>c</table></table>",
            "<div><div><div><p>a</p></div> <div><div><div>b c </div></div></div> </div></div>");
        row("footnote",
            "<a href='#n'>1</a><a href='https://example.org/a/#n'>again</a><a href='#far'>b</a><p id=n>c</p><p "
            "id=x>d</p>",
            "<a href='#n'>1</a><a href='#n'>again</a><a href='https://example.org/a/#far'>b</a><p "
            "id='n'>c</p><p>d</p>");
        row("styles",
            "<p dir=RTL style='text-align:center'><span style='font-weight:700;font-style:italic'>a</span></p>",
            "<p align='center' dir='rtl'><b><i>a</i></b></p>");
        row("caption", "<div class=wp-caption><img src=i.png title=t><p class=wp-caption-text>c</p></div>",
            "<div><img src='https://example.org/a/i.png' title='t'><figcaption>c</figcaption></div>");
        row("formula", "<math href=x onclick=y><mspace/><mi xlink:href=z>a</mi><maction><mn>1</mn></maction></math>",
            "<math><mspace></mspace><mi>a</mi><mrow><mn>1</mn></mrow></math>");
        row("line numbers", "<table><tr><td><pre>1\n2</pre><td><pre>a\nb</pre></table>",
            "<div><div><div><pre>a\nb</pre></div> </div></div>");
        row("stacked fraction", "1<span class=sr-only>/</span>2<span class=sr-only>Skip</span>", "1/2");
        row("kept lines", "<p style='white-space:pre-wrap'>a\nb</p><p>c <span class=caption-like>d</span></p>",
            "<p>a<br>b</p><p>c d</p>");
        row("slash in an address", "<blockquote cite=https://example.org/>a</blockquote>",
            "<blockquote>a</blockquote>");
        row("scripted", "<div data-attrs='{\"persistentExpression\":\"a<b\"}'></div>", "<pre>a&lt;b</pre>");
        row("joined tag", "<table><<!-- -->svg><tr><td>a",
            "&lt;svg&gt;<table><tbody><tr><td>a</td></tr></tbody></table>");
        row("counter", "<img src='/c.gif' width=1 height=1>", "");
        row("lazy counter", "<img src=blank.gif data-src='/c.gif' width=1 height=1>", "");
        row("inline picture", "<img src='data:image/png;base64,AAEC'>", "<img src='data:image/png;base64,AAEC'>");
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

    void findsTheRealPictureOnce_data()
    {
        QTest::addColumn<QByteArray>("html");
        const QByteArray pixel = "data:image/gif;base64,R0lGODlhAQABAAAAACw=";
        QTest::newRow("srcset") << QByteArray("<img src=s.png srcset='s.png 300w, real.png 1500w,huge.png 4000w'>");
        QTest::newRow("commas") << QByteArray("<img srcset='/w_9,h_9/s.png 9w, real.png 90w'>");
        QTest::newRow("density") << QByteArray("<img width=9 srcset='s.png, real.png 2x'>");
        QTest::newRow("picture") << QByteArray(
            "<picture><source type=image/jxl srcset=x.jxl><source srcset=real.png><img src='" + pixel + "'></picture>");
        QTest::newRow("a flag") << QByteArray("<img src=real.png data-original=true srcset='big.png 2x'>");
        QTest::newRow("in a button") << QByteArray(
            "<figure><button><img width=0 style='width:100%' src=real.png></button></figure>");
        QTest::newRow("lazy") << QByteArray("<img src=blank.gif data-lazy-src=real.png>");
        QTest::newRow("lazy set") << QByteArray(
            "<img src=\"data:image/svg+xml,<svg width='9'></svg>\" data-srcset='real.png 9w'>");
        QTest::newRow("copy") << QByteArray(
            "<img src=blur.png data-src=real.png> <noscript><img src=real.png></noscript>");
        QTest::newRow("far copy") << QByteArray(
            "<p><img data-src=real.png></p><noscript><img src=real.png></noscript>");
        QTest::newRow("copy first") << QByteArray("<noscript><img src=real.png></noscript><img data-src=real.png>");
        QTest::newRow("a stand-in's size") << QByteArray("<img width=1 height=1 src=blank.gif data-src=real.png>");
        QTest::newRow("any attribute") << QByteArray("<img src='" + pixel + "' nitro-lazy-src=/real.png>");
        QTest::newRow("only a copy") << QByteArray("<img src='" + pixel + "'><noscript><img src=real.png></noscript>");
    }

    void findsTheRealPictureOnce()
    {
        QFETCH(QByteArray, html);
        QList<feed::Picture> pictures;
        feed::sanitiseAsRichText(html, "https://example.org/", pictures);
        QCOMPARE(pictures.size(), 1);
        QCOMPARE(pictures.first().address, "https://example.org/real.png");
    }

    void keepsDrawingsAndInlinePicturesButNoIcons()
    {
        QList<feed::Picture> pictures;
        feed::sanitiseAsRichText("<img src='data:image/png;charset=utf-8;base64,AAEC'><svg "
                                 "width=300><svg></svg><rect/></svg><svg width=16><path/></svg>",
                                 {}, pictures);
        QCOMPARE(pictures.size(), 2);
        QCOMPARE(feed::inlinePictureBytes(pictures[0].address), QByteArray::fromHex("000102"));
        QVERIFY(feed::inlinePictureBytes(pictures[1].address).endsWith("width=300><svg></svg><rect/></svg>"));
    }

    void aFormulaMeansTheSameAsText_data()
    {
        QTest::addColumn<QByteArray>("html");
        QTest::addColumn<QString>("text");
        const auto row = [](const QByteArray& inside, const char* text) {
            QTest::newRow(text) << QByteArray("<math>" + inside + "</math>") << QString::fromUtf8(text);
        };
        row("<mfrac><mn>1</mn><mn>2</mn></mfrac>", "1/2");
        row("<mn>2</mn><mfrac><mn>1</mn><mn>2</mn></mfrac>", "2 1/2");
        row("<mfrac><mrow><mi>a</mi><mo>+</mo><mi>b</mi></mrow><mn>2</mn></mfrac>", "(a+b)/2");
        row("<msup><mn>10</mn><mn>3</mn></msup><mn>4</mn>", "10^3 4");
        row("<msqrt><mn>2</mn><mi>x</mi></msqrt>", "√(2x)");
        row("<mroot><mi>x</mi><mn>3</mn></mroot>", "x^(1/3)");
        row("<mfenced><mi>a</mi><mi>b</mi></mfenced>", "(a,b)");
        row("<menclose notation=updiagonalstrike><mi>a</mi></menclose>", "a\u0336");
        row("<menclose notation=radical><mn>7</mn><mi>y</mi></menclose>", "√(7y)");
        QTest::newRow("under a prefix")
            << QByteArray("<mml:math><mml:mfrac><mml:mn>1</mml:mn><mml:mn>2</mml:mn></mml:mfrac></mml:math>") << "1/2";
        const auto stack = [](const QByteArray& kind, const QByteArrayList& lowestFirst, const char* depth = "") {
            return "<span class=" + kind + "><span class='vlist-t " + depth + "'><span class=vlist><span>" +
                   lowestFirst.join("</span><span>") +
                   "</span></span><span class=vlist-s>&#x200b;</span></span></span>";
        };
        const auto drawn = [](const QByteArray& spans, const char* text) {
            QTest::addRow("KaTeX alone: %s", text)
                << "<span class=katex><span class=katex-html aria-hidden=true>" + spans + "</span></span>" << text;
        };
        drawn(stack("mfrac", {"2", "<span class=frac-line></span>", "1"}), "1/2");
        drawn("x" + stack("msupsub", {"2"}), "x^2");
        drawn("x" + stack("msupsub", {"2"}, "vlist-t2"), "x_2");
        drawn("<span class=sqrt>" + stack("root", {"3"}) + stack("mord", {"x"}) + "</span>", "x^(1/3)");
        drawn(stack("op-limits", {"<span class=mtight>i</span>", "∑", "n"}), "∑_i^n");
        drawn("<span class=mtable>" + stack("col", {"1", "3"}) + stack("col", {"2", "4"}) + "</span>", "1, 2; 3, 4");
        QTest::newRow("KaTeX")
            << QByteArray(
                   "<span class=katex><span class=katex-mathml><math><semantics><mi>q</mi><annotation>q</annotation>"
                   "</semantics></math></span><span class=katex-html><span>q</span></span></span>")
            << "q";
    }

    void aFormulaMeansTheSameAsText()
    {
        QFETCH(QByteArray, html);
        QList<feed::Picture> pictures;
        QTEST(feed::htmlToText(feed::sanitiseHtml(html, {}).toUtf8()), "text");
        QTEST(feed::sanitiseAsRichText(html, {}, pictures), "text");
        QTEST(feed::excerptOf(html), "text");
    }

    void findsASitesIcons()
    {
        QCOMPARE(feed::findIconLinks("<link rel='Shortcut Icon' href=s.ico><link rel=mask-icon href=m.svg><link "
                                     "rel=apple-touch-icon href=/t.png>",
                                     "https://example.org/a/"),
                 QStringList(
                     {"https://example.org/t.png", "https://example.org/a/s.ico", "https://example.org/favicon.ico"}));
    }

    void makesExcerpts()
    {
        QCOMPARE(feed::excerptOf("<style>p{}</style><!-- a > b --><p>One</p><p>t<b>w</b>o &amp; 1 < 2</p>"),
                 "One two & 1 < 2");
        QCOMPARE(feed::excerptOf("<div style='display: none'><div>a</div>b</div><ruby>c<rt>d</ruby>"), "c");
        QCOMPARE(
            feed::excerptOf("<table><tr style='display:none'><td>a</td></tr><tr><td>10<sup>3</sup>, 1<sup>st</sup>"),
            "10^3, 1st");
        QCOMPARE(feed::excerptOf(QByteArray("word ").repeated(100)), QString("word ").repeated(40).trimmed() + "…");
    }

    void findsThePagesFeeds()
    {
        const QByteArray page =
            "<base href='https://example.org/b/'><link rel=alternate type='application/rss+xml' href='comments/feed'>"
            "<LINK REL='Alternate' TYPE='application/atom+xml' HREF='atom'><link rel=alternate hreflang=de href='/de'>"
            "<a href='/podcast.rss'>x</a><a href='/about'>y</a>";
        QCOMPARE(feed::findFeedLinks(page, "https://example.org/").feeds,
                 QStringList({"https://example.org/b/atom", "https://example.org/podcast.rss",
                              "https://example.org/b/comments/feed"}));
    }
};

LATCHKEY_TEST(HtmlTest)
#include "HtmlTest.moc"
