#include "core/feed/article/Article.h"
#include "core/feed/html/Sanitiser.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

feed::Article articleOf(const QByteArray& html)
{
    return feed::readArticle(feed::sanitiseHtml(html, "https://example.org/"));
}

QStringList textsOf(const feed::Article& article)
{
    QStringList texts;
    for (const feed::Passage& passage : article.passages)
        texts << article.textOf(passage);
    return texts;
}

} // namespace

class ArticleTest : public QObject {
    Q_OBJECT

private slots:
    void aPictureStaysInItsSentenceListAndCell()
    {
        const feed::Article article = articleOf("<p>a <img src=1.png alt=X> b</p><ul><li>c<img src=2.png alt=Y>d</ul>"
                                                "<table><tr><th>e<td><a href=/f><img src=3.png alt=Z></a></table>");
        QCOMPARE(textsOf(article), QStringList({"a X b", "• cYd", "e\tZ"}));
        QCOMPARE(article.passages[2].cells[1].paragraphs[0].spans[0].link, "https://example.org/f");
    }

    void directionIsEachParagraphsOwn()
    {
        QList<bool> found;
        for (const feed::Passage& passage :
             articleOf(
                 "<p>1. مرحبا</p><p>Hello مرحبا</p><div dir=rtl><p>Hello</p><p dir=auto>Hello</p></div>שלום<br><br>Bye")
                 .passages)
            found << passage.paragraph.isRightToLeft;
        QCOMPARE(found, QList({true, false, true, false, true, false}));
    }

    void numbersListsAsTheirAuthorsDid()
    {
        QCOMPARE(textsOf(articleOf("<ol type=I start=4><li>a<li value=9>b<ul><li>c</ul></ol><ol "
                                   "reversed><li><p>d<p>e<li>f</ol><ol type=a start=27><li>g")),
                 QStringList({"IV. a", "IX. b", "◦ c", "2. d", "e", "1. f", "aa. g"}));
        QCOMPARE(textsOf(articleOf("<ol><li><ol type=a><li>a<li>b</ol><li>c</ol>")),
                 QStringList({"1. a. a", "b. b", "2. c"}));
    }

    void aSidenoteStandsApartFromItsSentence()
    {
        QCOMPARE(
            textsOf(articleOf("<p>Tides<label class=margin-toggle></label><span class=sidenote>Twice a day.</span> "
                              "turn<small class=marginnote>Slowly</small>.")),
            QStringList{"Tides (Twice a day.) turn (Slowly)."});
    }

    void aDefinitionIsIndentedUnderItsTerm()
    {
        const feed::Article article = articleOf("<dl><dt>Ebb<dd>Going out<dt>Flood<dd>Coming in</dl>");
        QCOMPARE(textsOf(article), QStringList({"Ebb", "Going out", "Flood", "Coming in"}));
        for (const int term : {0, 2})
            QVERIFY(article.passages[term].indents.size() < article.passages[term + 1].indents.size());
    }

    void aFootnoteIsAllOfItsElement_data()
    {
        QTest::addColumn<QByteArray>("notes");
        QTest::newRow("list item") << QByteArray("<ol><li id=n><p>one</p><p>two <a href=#r>↩</a></p><li>other</ol>");
        QTest::newRow("anchor before its text")
            << QByteArray("<div><a id=n href=#r>1</a><div><p>two</p></div></div><div>other</div>");
        QTest::newRow("named anchor") << QByteArray("<p><a name=n></a>one<br><br>two <a href=#r>1</a></p><p>other</p>");
    }

    void aFootnoteIsAllOfItsElement()
    {
        QFETCH(QByteArray, notes);
        const feed::Article article = articleOf("<p>A claim<sup id=r><a href=#n>[1]</a></sup></p>" + notes);
        QVERIFY(article.isFootnote(article.links().first()) && !article.isFootnote(article.links().last()));
        QCOMPARE(std::pair(article.places["#n"].first, article.places["#n"].last),
                 std::pair(qsizetype(1), qsizetype(2)));
    }

    void foldsNest()
    {
        const feed::Article article = articleOf("<details open><summary>a</summary>b<details>c</details></details>d");
        QCOMPARE(textsOf(article), QStringList({"a", "b", "Details", "c", "d"}));
        QList<qsizetype> folds;
        for (const feed::Passage& passage : article.passages)
            folds << passage.fold;
        QCOMPARE(folds, QList<qsizetype>({-1, 0, 0, 2, -1}));
        QVERIFY(article.passages[0].startsOpen && !article.passages[2].startsOpen);
    }

    void rubyAndHoverTextStandApartFromTheText()
    {
        const feed::Article article =
            articleOf("<p><ruby>漢<rp>(<rt>かん<rp>)</rp>字<rt>じ</ruby></p><img src=c.png title='The real joke'>");
        QCOMPARE(textsOf(article), QStringList({"漢字", "", "The real joke"}));
        QCOMPARE(article.passages[0].paragraph.spans[0].reading + article.passages[0].paragraph.spans[1].reading,
                 "かんじ");
        QCOMPARE(article.passages[2].paragraph.kind, feed::Paragraph::Kind::Caption);
    }

    void cellsFindTheirPlacesAroundSpans()
    {
        QStringList places;
        const feed::Article article = articleOf("<table><tr><th>a<th rowspan=9>b<th>c<tr><td colspan=3>d<td>e</table>");
        for (const feed::Cell& cell : article.passages[0].cells)
            places << QString("%1%2 %3%4").arg(cell.row).arg(cell.column).arg(cell.rowSpan).arg(cell.columnSpan);
        QCOMPARE(places, QStringList({"00 11", "01 21", "02 11", "10 11", "12 11"}));
    }

    void whatIsHugeIsCutAndLosesNothing_data()
    {
        QTest::addColumn<QByteArray>("html");
        QTest::newRow("paragraph") << QByteArray("word. ").repeated(30'000);
        QTest::newRow("no spaces") << QByteArray("word").repeated(30'000);
        QTest::newRow("listing") << QByteArray("<pre>" + QByteArray("word\n").repeated(30'000));
        QTest::newRow("table") << QByteArray("<table><tr><th>" + QByteArray("<tr><td>word<td>word").repeated(15'000));
    }

    void whatIsHugeIsCutAndLosesNothing()
    {
        QFETCH(QByteArray, html);
        const QStringList texts = textsOf(articleOf(html));
        QVERIFY(std::ranges::max(texts, {}, &QString::size).size() < 7000);
        QCOMPARE(texts.join(QString()).count("word"), 30'000);
    }
};

LATCHKEY_TEST(ArticleTest)
#include "ArticleTest.moc"
