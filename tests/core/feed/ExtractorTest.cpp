#include "core/feed/extract/Extractor.h"
#include "core/feed/html/HtmlText.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

using Outcome = feed::Extraction::Outcome;

QByteArray prose(const QByteArray& word, int paragraphs)
{
    return QByteArray("<p>" + word +
                      " comes first in this paragraph, which then goes on about the tide, the harbour and the boats. "
                      "It has a second sentence too, so that it is about as long as a newspaper's.</p>")
        .repeated(paragraphs);
}

feed::Extraction extract(const QByteArray& body)
{
    return feed::extractArticle("<title>Low water | The Quay</title><body>" + body,
                                "https://example.org/news/low-water");
}

} // namespace

class ExtractorTest : public QObject {
    Q_OBJECT

private slots:
    void findsTheWholeArticleAndNothingElse_data()
    {
        QTest::addColumn<QByteArray>("body");
        const auto row = [](const char* name, const QByteArray& body) { QTest::newRow(name) << body; };
        const QByteArray teaser =
            "<div><h3><a href=/other>Another story from the quay</a></h3>" + prose("Noise", 1) + "</div>";
        row("plain", "<h1>Low water</h1><div><p>By A. Writer</p>" + prose("Text", 6) + "</div>");
        row("loose text",
            "<table><tr><td><a href=/>Noise</a><td>" + prose("Text", 6).replace("<p>", "").replace("</p>", "<br><br>"));
        row("cut into parts", "<main><div class=part>" + prose("Text", 5) + "</div><div class=ad>" + prose("Noise", 1) +
                                  "</div><div><div class=part>" + prose("Text", 1) + "</div></div></main>");
        row("longer comments",
            "<article>" + prose("Text", 6) + "</article><div id=comments>" + prose("Noise", 30) + "</div>");
        row("wrapper with a bad name", "<div class=sidebar-layout><h1>Low water</h1><div>" + prose("Text", 6) +
                                           "</div></div><aside>" + prose("Noise", 5));
        row("teasers beside it",
            "<h1>Low water</h1><div>" + prose("Text", 6) + "</div><div>" + teaser.repeated(12) + "</div>");
        row("clutter inside it",
            "<article><h1>Low water</h1>" + prose("Text", 3) +
                "<div class=shareBar>Noise</div><p>Read more: <a href=/x>Noise from another "
                "story</a></p><p>Advertisement</p>"
                "<ul><li><a href=/1>Noise one</a><li><a href=/2>Noise two</a></ul><p style='display:none'>Noise</p>" +
                prose("Text", 3) + "<p>Sign up for our newsletter.</p><h2>Noise</h2></article>");
        row("teasers in its first part", "<article><div><div class=part>" + prose("Text", 2) + "</div><aside>" +
                                             teaser.repeated(3) + "</aside></div><div><div class=part>" +
                                             prose("Text", 4) + "</div></div></article>");
        row("the next article", "<article><h1>Low water</h1>" + prose("Text", 6) + "</article><article>" +
                                    prose("Noise", 7) + "</article>");
    }

    void findsTheWholeArticleAndNothingElse()
    {
        QFETCH(QByteArray, body);
        const feed::Extraction found =
            extract("<nav><a href=/>Noise</a></nav>" + body + "<footer>" + prose("Noise", 1) + "</footer>");
        QCOMPARE(found.outcome, Outcome::Article);
        QCOMPARE(feed::htmlToText(found.html.toUtf8()).simplified(), feed::htmlToText(prose("Text", 6)).simplified());
    }

    void keepsWhatTheAuthorPutIn()
    {
        const QString html =
            extract(
                "<article>" + prose("Text", 3) +
                "<figure><img data-src=a.png><figcaption>A caption</figcaption></figure><h2>A heading</h2>"
                "<pre><span class=comment>a remark</span></pre><script>alert(1)</script>"
                "<h2>Comments</h2><table><tr><th>Email<th>Tags<tr><td>a<td>b</table><p>Then subscribe to the topic.</p>"
                "<ul><li><a href=https://other.example>The harbour board's yearly report</a></ul>" +
                prose("Text", 3))
                .html;
        for (const char* part :
             {"<img src=\"https:", "example.org/news/a.png", "<figcaption>A caption", "<h2>A heading", "<pre>a remark",
              "<h2>Comments", "<th>Email", "the topic", "yearly report"})
            VERIFY_CONTAINS(html, part);
        QVERIFY(!html.contains("alert"));
    }

    void keepsALeadThatStandsApart_data()
    {
        QTest::addColumn<QByteArray>("before");
        QTest::addColumn<bool>("isKept");
        const QByteArray lead = "The harbour has not been so dry for ninety years, and the boats that lie in its mud "
                                "will not leave before spring.";
        QTest::newRow("as a heading") << "<h2>" + lead + "</h2>" << true;
        QTest::newRow("as an excerpt") << "<p class=article-excerpt>" + lead + "</p>" << true;
        QTest::newRow("a teaser in a sidebar") << "<aside><p class=teaser>" + lead + "</p></aside>" << false;
        QTest::newRow("another story's") << "<h3><a href=/other>Another story</a></h3><p class=excerpt>" + lead + "</p>"
                                         << false;
    }

    void keepsALeadThatStandsApart()
    {
        QFETCH(QByteArray, before);
        const QString html = extract("<div><h1>Low water</h1>" + before + "</div><div>" + prose("Text", 9)).html;
        QTEST(html.contains("ninety years"), "isKept");
    }

    void saysARepeatedSentenceOnce_data()
    {
        QTest::addColumn<QByteArray>("pattern");
        QTest::addColumn<int>("times");
        QTest::newRow("a pull quote after") << QByteArray("<p>She said: %1</p><blockquote>“%1”</blockquote>") << 1;
        QTest::newRow("a pull quote before") << QByteArray("<div class=pullquote>%1</div><p>%1</p>") << 1;
        QTest::newRow("one for each screen") << QByteArray("<div><p>%1</p></div><div><p>%1</p></div>") << 1;
        QTest::newRow("a quotation") << QByteArray("<blockquote><p>%1</p></blockquote>") << 1;
        QTest::newRow("a refrain") << QByteArray("<p>%1</p><p>%1</p>") << 2;
        QTest::newRow("in a list") << QByteArray("<ul><li>%1</ul><ul><li>%1</ul>") << 2;
    }

    void saysARepeatedSentenceOnce()
    {
        QFETCH(QByteArray, pattern);
        const QByteArray sentence = "We have never seen the water so low, and we may not see it come back.";
        const QString html =
            extract("<article>" + prose("Text", 3) + pattern.replace("%1", sentence) + prose("End", 3)).html;
        QTEST(int(html.count(sentence)), "times");
    }

    void takesNoSidebarForAShortPost()
    {
        const QString html = extract("<article><h1>Low water</h1>" + prose("Text", 1) +
                                     "</article><div class=sidebar><div>" + prose("Noise", 6) + "</div></div>")
                                 .html;
        VERIFY_CONTAINS(html, "Text");
        QVERIFY(!html.contains("Noise"));
    }

    void saysWhyThereIsNone_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<int>("outcome");
        const auto row = [](const char* name, const QByteArray& body, Outcome outcome) {
            QTest::newRow(name) << body << int(outcome);
        };
        row("empty", {}, Outcome::NoArticle);
        row("an app's shell", "<div id=root></div><noscript>You need to enable JavaScript to run this app.</noscript>",
            Outcome::NoArticle);
        row("only a banner",
            "<h1>Low water</h1><img src=a.png><div class=cookie-notice>" + prose("Noise", 2) + "</div>",
            Outcome::NoArticle);
        row("front page",
            QByteArray("<div><h2><a href=/a>A story from the quay today</a></h2>" + prose("Text", 1) + "</div>")
                .repeated(9),
            Outcome::NoArticle);
        row("challenge", "<h1>example.org</h1><p>Verify you are human by completing the action below.</p>",
            Outcome::BotWall);
        row("said", prose("Text", 30) + "<aside><h2>This post is for paid subscribers</h2></aside>", Outcome::Paywall);
        row("named", prose("Text", 2) + "<div class=article-paywall><a href=/abo>Jetzt abonnieren</a></div>",
            Outcome::Paywall);
        row("marked",
            "<script type=application/ld+json>{\"isAccessibleForFree\": \"False\"}</script>" + prose("Text", 1),
            Outcome::Paywall);
        row("paid and open",
            "<script>{\"isAccessibleForFree\": false}</script><div class=paywall>" + prose("Text", 9) + "</div>",
            Outcome::Article);
        for (const char* notice : {"<footer><p>Subscribe to unlock the full archive.</p></footer>",
                                   "<aside><span>Article réservé aux abonnés</span></aside>",
                                   "<p>Every site now tells me to subscribe to continue reading.</p>"})
            row(notice, prose("Text", 30) + notice, Outcome::Article);
        row("about bot walls", prose("Text", 9) + "<p>Sites now ask you to verify you are human.</p>",
            Outcome::Article);
    }

    void saysWhyThereIsNone()
    {
        QFETCH(QByteArray, body);
        QTEST(int(extract(body).outcome), "outcome");
    }

    void readsEndlessNestingAsText()
    {
        VERIFY_CONTAINS(extract(QByteArray("<div>").repeated(50'000) + prose("Text", 6)).html, "Text");
    }
};

LATCHKEY_TEST(ExtractorTest)
#include "ExtractorTest.moc"
