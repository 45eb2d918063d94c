#include "core/base/Tr.h"
#include "core/feed/article/Article.h"
#include "core/feed/article/Grid.h"
#include "core/feed/article/ListMarkers.h"
#include "core/feed/article/ParagraphWriter.h"
#include "core/feed/html/MathMl.h"

#include <QScopedValueRollback>

namespace latchkey::feed {

namespace {

using Kind = Paragraph::Kind;
using Indent = Passage::Indent;

int styleOfTag(GumboTag tag)
{
    static const QHash<int, int> styles{
        {GUMBO_TAG_B, Span::Bold},         {GUMBO_TAG_STRONG, Span::Bold},     {GUMBO_TAG_I, Span::Italic},
        {GUMBO_TAG_EM, Span::Italic},      {GUMBO_TAG_CITE, Span::Italic},     {GUMBO_TAG_VAR, Span::Italic},
        {GUMBO_TAG_U, Span::Underlined},   {GUMBO_TAG_S, Span::Struck},        {GUMBO_TAG_CODE, Span::Monospaced},
        {GUMBO_TAG_KBD, Span::Monospaced}, {GUMBO_TAG_SAMP, Span::Monospaced}, {GUMBO_TAG_SUP, Span::Raised},
        {GUMBO_TAG_SUB, Span::Lowered},    {GUMBO_TAG_SMALL, Span::Small},     {GUMBO_TAG_MARK, Span::Marked}};
    return styles.value(tag);
}

Kind kindOfTag(GumboTag tag, Kind outer)
{
    static const QHash<int, Kind> kinds{
        {GUMBO_TAG_H1, Kind::Heading},      {GUMBO_TAG_H2, Kind::Heading},      {GUMBO_TAG_H3, Kind::Subheading},
        {GUMBO_TAG_H4, Kind::MinorHeading}, {GUMBO_TAG_H5, Kind::MinorHeading}, {GUMBO_TAG_H6, Kind::MinorHeading},
        {GUMBO_TAG_DT, Kind::Term},         {GUMBO_TAG_PRE, Kind::Listing},     {GUMBO_TAG_FIGCAPTION, Kind::Caption},
        {GUMBO_TAG_CAPTION, Kind::Term}};
    return kinds.value(tag, outer);
}

Qt::Alignment sideNamed(const QString& name)
{
    return name == u"center"  ? Qt::AlignHCenter
           : name == u"right" ? Qt::AlignRight
           : name == u"left"  ? Qt::AlignLeft
                              : Qt::Alignment();
}

class ArticleReader {
public:
    ArticleReader(const GumboNode& root, double episodeSeconds) : m_writer(episodeSeconds)
    {
        walkBlock(root);
        article.places.removeIf([this](const auto& place) { return place.value().first >= article.passages.size(); });
    }

    Article article;

private:
    /// What the elements around a paragraph say of it.
    struct Setting {
        Kind kind = Kind::Text;
        QList<Indent> indents;
        QString direction;
        Qt::Alignment alignment;
        qsizetype fold = -1;
        bool isInList = false;
        bool isInFigure = false;
    };

    void walk(const GumboNode& node);
    void walkChildren(const GumboNode& element);
    void walkBlock(const GumboNode& element);
    void walkInline(const GumboNode& element);
    void walkList(const GumboNode& list);
    void walkFold(const GumboNode& details);
    void walkRuby(const GumboNode& ruby);
    void walkTable(const GumboNode& table);
    QList<Paragraph> readCell(const GumboNode& cell);
    void notePlace(const GumboNode& element);
    void addPicture(const GumboNode& img);
    void addFormula(const GumboNode& math);
    void addCard(const GumboNode& link);
    void addLineBreak();
    void endParagraph();
    Passage& addPassage(Paragraph paragraph);

    ParagraphWriter m_writer;
    Setting m_setting;
    Span m_look;
    QString m_marker;
    /// The places that end where the present block does.
    QStringList m_openPlaces;
    QStringList m_placeNames;
};

void ArticleReader::walk(const GumboNode& node)
{
    const GumboTag tag = tagOf(node);
    if (!isElement(node))
        m_writer.addText(m_look, ownText(node), m_setting.kind == Kind::Listing);
    else if (tag == GUMBO_TAG_IMG)
        addPicture(node);
    else if (tag == GUMBO_TAG_BR)
        addLineBreak();
    else if (hasAttribute(node, "data-card"))
        addCard(node);
    else if (const GumboNode* math = mathIn(node))
        addFormula(*math);
    else if (isBlock(tag))
        walkBlock(node);
    else
        walkInline(node);
}

void ArticleReader::walkChildren(const GumboNode& element)
{
    for (const GumboNode* child : childrenOf(element))
        walk(*child);
}

void ArticleReader::walkBlock(const GumboNode& element)
{
    constexpr qsizetype deepestIndent = 8;
    const GumboTag tag = tagOf(element);
    // Highlighters put each line of a listing into a block.
    if (m_setting.kind == Kind::Listing && tag != GUMBO_TAG_TABLE) {
        walkChildren(element);
        if (!m_writer.isAtLineStart())
            m_writer.addLineBreak(m_look);
        return;
    }
    endParagraph();
    const QScopedValueRollback setting(m_setting);
    const QScopedValueRollback places(m_openPlaces, {});
    notePlace(element);
    m_setting.kind = kindOfTag(tag, m_setting.kind);
    m_setting.isInFigure = m_setting.isInFigure || tag == GUMBO_TAG_FIGURE;
    m_setting.isInList = tag == GUMBO_TAG_LI || tag == GUMBO_TAG_DD;
    if (hasAttribute(element, "dir"))
        m_setting.direction = attributeOf(element, "dir");
    if (hasAttribute(element, "align"))
        m_setting.alignment = sideNamed(attributeOf(element, "align"));
    const bool isList = tag == GUMBO_TAG_UL || tag == GUMBO_TAG_OL;
    if ((isList || tag == GUMBO_TAG_DD || tag == GUMBO_TAG_BLOCKQUOTE) && m_setting.indents.size() < deepestIndent)
        m_setting.indents.append(tag == GUMBO_TAG_BLOCKQUOTE ? Indent::Quotation : Indent::List);

    if (isList)
        walkList(element);
    else if (tag == GUMBO_TAG_DETAILS)
        walkFold(element);
    else if (tag == GUMBO_TAG_TABLE)
        walkTable(element);
    else if (tag == GUMBO_TAG_HR)
        addPassage({.kind = Kind::Rule});
    else
        walkChildren(element);
    endParagraph();
    for (const QString& name : std::as_const(m_openPlaces)) {
        Place& place = article.places[name];
        place.last = std::max(place.first, article.passages.size() - 1);
    }
}

void ArticleReader::walkInline(const GumboNode& element)
{
    const GumboTag tag = tagOf(element);
    const QScopedValueRollback look(m_look);
    notePlace(element);
    m_look.styles |= styleOfTag(tag);
    if (hasAttribute(element, "href"))
        m_look.link = attributeOf(element, "href");
    if (hasAttribute(element, "title"))
        m_look.hoverText = attributeOf(element, "title");
    const QString direction = attributeOf(element, "dir");
    // Unicode's isolates keep a direction from reaching the text around them.
    const QStringView around = tag == GUMBO_TAG_Q     ? u"“”"
                               : direction == u"rtl"  ? u"\u2067\u2069"
                               : direction == u"ltr"  ? u"\u2066\u2069"
                               : tag == GUMBO_TAG_BDI ? u"\u2068\u2069"
                                                      : u"";
    const bool isWrapped =
        !around.isEmpty() && !findElement(element, [](const GumboNode& node) { return isBlock(tagOf(node)); });
    if (isWrapped)
        m_writer.addText(m_look, around.front(), true);
    tag == GUMBO_TAG_RUBY ? walkRuby(element) : walkChildren(element);
    if (isWrapped)
        m_writer.addText(m_look, around.back(), true);
}

void ArticleReader::walkList(const GumboNode& list)
{
    ListMarkers markers(list, std::max<qsizetype>(0, m_setting.indents.count(Indent::List) - 1));
    // An item that begins with a list has no line of its own for its number.
    QString outer = m_marker.endsWith(u'.') ? m_marker + u' ' : QString();
    for (const GumboNode* child : childrenOf(list)) {
        if (tagOf(*child) == GUMBO_TAG_LI) {
            endParagraph();
            m_marker = std::exchange(outer, {}) + markers.next(*child);
        }
        walk(*child);
        m_marker.clear();
    }
}

void ArticleReader::walkFold(const GumboNode& details)
{
    const auto children = childrenOf(details);
    const auto summary =
        std::ranges::find(children, GUMBO_TAG_SUMMARY, [](const GumboNode* child) { return tagOf(*child); });
    const QString words = summary == children.end() ? QString() : allText(**summary).simplified();
    const qsizetype first = article.passages.size();
    if (words.isEmpty())
        addPassage({.spans = {{.text = Tr::tr("Details")}}});
    else
        walk(**summary);
    if (article.passages.size() == first)
        addPassage({.spans = {{.text = words}}});
    article.passages[first].paragraph.kind = Kind::Summary;
    article.passages[first].startsOpen = hasAttribute(details, "open");
    m_setting.fold = first;
    m_setting.indents.append(Indent::Fold);
    for (const GumboNode* child : children) {
        if (words.isEmpty() || child != *summary)
            walk(*child);
    }
}

void ArticleReader::walkRuby(const GumboNode& ruby)
{
    // Several bases may come first, and then their readings in the same order.
    QStringList bases;
    for (const GumboNode* child : childrenOf(ruby)) {
        const QString text = allText(*child).simplified();
        if (tagOf(*child) == GUMBO_TAG_RT) {
            Span look = m_look;
            look.reading = text;
            m_writer.addText(look, bases.isEmpty() ? QString() : bases.takeFirst(), false);
        } else if (!text.isEmpty() && (bases.isEmpty() || nameOf(*child) == "rb")) {
            bases.append(text);
        } else if (!text.isEmpty()) {
            bases.last() += text;
        }
    }
    m_writer.addText(m_look, bases.join(QString()), false);
}

void ArticleReader::walkTable(const GumboNode& table)
{
    for (const GumboNode* child : childrenOf(table)) {
        if (tagOf(*child) == GUMBO_TAG_CAPTION)
            walkBlock(*child);
    }
    const QString marker = std::exchange(m_marker, {});
    const QList<QList<Cell>> parts = readGrid(table, [this](const GumboNode& cell) { return readCell(cell); });
    m_marker = marker;
    for (const QList<Cell>& cells : parts) {
        Passage& passage = addPassage({.isRightToLeft = m_setting.direction == u"rtl"});
        passage.cells = cells;
        passage.continues = &cells != &parts.first();
    }
}

QList<Paragraph> ArticleReader::readCell(const GumboNode& cell)
{
    const QScopedValueRollback setting(m_setting, {.direction = m_setting.direction});
    const qsizetype first = article.passages.size();
    const qsizetype knownPlaces = m_placeNames.size();
    walkBlock(cell);
    QList<Paragraph> paragraphs;
    for (Passage& passage : article.passages.mid(first)) {
        if (!passage.marker.isEmpty())
            passage.paragraph.spans.prepend({.text = passage.marker + u' '});
        paragraphs += passage.paragraphs();
    }
    article.passages.resize(first);
    for (const QString& name : m_placeNames.sliced(knownPlaces))
        article.places[name] = {first, first};
    return paragraphs;
}

void ArticleReader::notePlace(const GumboNode& element)
{
    if (!hasAttribute(element, "id"))
        return;
    m_placeNames.append(u'#' + attributeOf(element, "id"));
    m_openPlaces.append(m_placeNames.last());
    article.places.insert(m_placeNames.last(), {article.passages.size()});
}

void ArticleReader::addPicture(const GumboNode& img)
{
    Span span = m_look;
    span.picture = article.pictures.size();
    if (hasAttribute(img, "title"))
        span.hoverText = attributeOf(img, "title");
    article.pictures.append({attributeOf(img, "src"), attributeOf(img, "alt"), attributeOf(img, "width").toInt(),
                             attributeOf(img, "height").toInt(), sideNamed(attributeOf(img, "align"))});
    m_writer.addObject(span);
}

void ArticleReader::addFormula(const GumboNode& math)
{
    Span span = m_look;
    span.formula = std::make_shared<Formula>(readFormula(math));
    if (attributeOf(math, "display") != u"block") {
        m_writer.addObject(span);
        return;
    }
    endParagraph();
    const QScopedValueRollback centred(m_setting.alignment, Qt::Alignment(Qt::AlignHCenter));
    m_writer.addObject(span);
    endParagraph();
}

void ArticleReader::addCard(const GumboNode& link)
{
    const QString card = attributeOf(link, "data-card");
    endParagraph();
    addPassage({card == u"audio"   ? Kind::Audio
                : card == u"movie" ? Kind::VideoFile
                : card == u"video" ? Kind::Video
                                   : Kind::Frame,
                {{.text = allText(link).simplified().left(200), .link = attributeOf(link, "href")}}});
}

void ArticleReader::addLineBreak()
{
    // Two in a row are how many authors end a paragraph.
    if (m_writer.isAtLineStart() && m_setting.kind == Kind::Text)
        endParagraph();
    else if (m_setting.kind == Kind::Listing)
        m_writer.addText(m_look, u"\n"_s, true);
    else
        m_writer.addLineBreak(m_look);
}

void ArticleReader::endParagraph()
{
    const QList<QList<Span>> pieces = m_writer.take();
    for (const QList<Span>& spans : pieces) {
        const bool isStated = m_setting.direction == u"rtl" || m_setting.direction == u"ltr";
        const bool isRightToLeft = isStated ? m_setting.direction == u"rtl" : startsRightToLeft(pieces.first());
        addPassage({m_setting.kind, spans, isRightToLeft && m_setting.kind != Kind::Listing, m_setting.alignment})
            .continues = &spans != &pieces.first();
    }
    // A comic's hover text is part of the joke, and neither a key nor a finger can hover.
    if (pieces.size() == 1 && pieces.first().size() == 1) {
        const Span& only = pieces.first().first();
        if (only.picture >= 0 && !m_setting.isInFigure && only.hoverText.count(u' ') >= 2) {
            const QList<Span> caption{{.text = only.hoverText.simplified()}};
            addPassage({Kind::Caption, caption, startsRightToLeft(caption)});
        }
    }
}

Passage& ArticleReader::addPassage(Paragraph paragraph)
{
    return article.passages.emplaceBack(Passage{.paragraph = std::move(paragraph),
                                                .indents = m_setting.indents,
                                                .marker = std::exchange(m_marker, {}),
                                                .isInList = m_setting.isInList,
                                                .fold = m_setting.fold});
}

} // namespace

Article readArticle(const QString& sanitisedHtml, double episodeSeconds)
{
    return ArticleReader(HtmlDocument(sanitisedHtml.toUtf8()).root(), episodeSeconds).article;
}

} // namespace latchkey::feed
