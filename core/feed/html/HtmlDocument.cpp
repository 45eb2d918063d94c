#include "core/feed/html/HtmlDocument.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

#include <vector>

namespace latchkey::feed {

namespace {

/// Gumbo aborts on some mixtures of tables with SVG, MathML, templates and selects. None of those is ever shown, so
/// they get the names of elements that it handles well.
QByteArray withoutForeignElements(const QByteArray& html)
{
    constexpr auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression empty(uR"(<svg(\s[^<>]*)?/>)"_s, caseless);
    static const QRegularExpression hidden(uR"((</?)(svg|template|select|frameset|isindex)(?=[\s/>]))"_s, caseless);
    static const QRegularExpression formula(uR"((</?)math(?=[\s/>]))"_s, caseless);
    return QString::fromUtf8(html)
        .remove(QChar(0))
        .remove(empty)
        .replace(hidden, u"\\1object"_s)
        .replace(formula, u"\\1span"_s)
        .toUtf8();
}

/// An estimate from the tags alone, since the parser's time grows with the square of the depth.
bool seemsTooDeep(const QByteArray& html)
{
    static const QRegularExpression tag(
        uR"(<(/?)(?!(?:p|br|hr|li|dd|dt|tr|td|th|img|col|wbr|meta|link|input|option|source)\b)([a-z][a-z0-9]*))"_s,
        QRegularExpression::CaseInsensitiveOption);
    if (html.count('<') < HtmlDocument::depthLimit)
        return false;
    QHash<QString, int> open;
    int depth = 0;
    for (const QRegularExpressionMatch& match : tag.globalMatch(QString::fromLatin1(html))) {
        int& count = open[match.captured(2).toLower()];
        const int step = match.capturedLength(1) == 0 ? 1 : count > 0 ? -1 : 0;
        count += step;
        depth += step;
        if (depth > 5 * HtmlDocument::depthLimit)
            return true;
    }
    return false;
}

bool isTooDeep(const GumboNode& node, int depth)
{
    const auto children = childrenOf(node);
    return depth > HtmlDocument::depthLimit ||
           std::any_of(children.begin(), children.end(),
                       [depth](const GumboNode* child) { return isTooDeep(*child, depth + 1); });
}

QByteArray withoutTags(const QByteArray& html)
{
    static const QRegularExpression tag(uR"(<(?!/?(?:script|style|br|p)\b)[^<>]*>?)"_s,
                                        QRegularExpression::CaseInsensitiveOption);
    return QString::fromUtf8(html).replace(tag, u" "_s).toUtf8();
}

void appendAllText(const GumboNode& node, QString& text)
{
    text += ownText(node);
    for (const GumboNode* child : childrenOf(node))
        appendAllText(*child, text);
}

} // namespace

HtmlDocument::HtmlDocument(const QByteArray& utf8) : m_source(withoutForeignElements(utf8))
{
    if (!seemsTooDeep(m_source))
        parse();
    if (!m_output || isTooDeep(root(), 0)) {
        m_source = withoutTags(m_source);
        parse();
    }
}

void HtmlDocument::parse()
{
    // All of it goes at once with the document, where Gumbo's own clean-up would recurse without limit.
    m_memory.release();
    GumboOptions options = kGumboDefaultOptions;
    options.userdata = &m_memory;
    options.allocator = [](void* memory, size_t size) {
        return static_cast<std::pmr::monotonic_buffer_resource*>(memory)->allocate(std::max<size_t>(size, 1));
    };
    options.deallocator = [](void*, void*) {};
    options.max_errors = 0;
    m_output = gumbo_parse_with_options(&options, m_source.constData(), m_source.size());
}

QString HtmlDocument::text() const
{
    QString text;
    appendAllText(root(), text);
    return text;
}

bool isElement(const GumboNode& node)
{
    return node.type == GUMBO_NODE_ELEMENT;
}

GumboTag tagOf(const GumboNode& node)
{
    return isElement(node) ? node.v.element.tag : GUMBO_TAG_LAST;
}

std::span<const GumboNode* const> childrenOf(const GumboNode& node)
{
    if (!isElement(node))
        return {};
    return {reinterpret_cast<const GumboNode* const*>(node.v.element.children.data), node.v.element.children.length};
}

QString attributeOf(const GumboNode& element, const char* name)
{
    const GumboAttribute* attribute = gumbo_get_attribute(&element.v.element.attributes, name);
    return attribute ? QString::fromUtf8(attribute->value).trimmed() : QString();
}

QString ownText(const GumboNode& node)
{
    return node.type == GUMBO_NODE_TEXT || node.type == GUMBO_NODE_WHITESPACE ? QString::fromUtf8(node.v.text.text)
                                                                              : QString();
}

bool isUnreadable(GumboTag tag)
{
    static const QSet<int> tags{GUMBO_TAG_HEAD,     GUMBO_TAG_TITLE,  GUMBO_TAG_SCRIPT, GUMBO_TAG_STYLE,
                                GUMBO_TAG_OBJECT,   GUMBO_TAG_APPLET, GUMBO_TAG_IFRAME, GUMBO_TAG_NOEMBED,
                                GUMBO_TAG_NOFRAMES, GUMBO_TAG_AUDIO,  GUMBO_TAG_VIDEO,  GUMBO_TAG_CANVAS,
                                GUMBO_TAG_TEXTAREA, GUMBO_TAG_BUTTON};
    return tags.contains(tag);
}

bool isBlock(GumboTag tag)
{
    static const QSet<int> tags{GUMBO_TAG_P,          GUMBO_TAG_DIV,     GUMBO_TAG_H1,      GUMBO_TAG_H2,
                                GUMBO_TAG_H3,         GUMBO_TAG_H4,      GUMBO_TAG_H5,      GUMBO_TAG_H6,
                                GUMBO_TAG_UL,         GUMBO_TAG_OL,      GUMBO_TAG_LI,      GUMBO_TAG_DL,
                                GUMBO_TAG_DT,         GUMBO_TAG_DD,      GUMBO_TAG_PRE,     GUMBO_TAG_HR,
                                GUMBO_TAG_BLOCKQUOTE, GUMBO_TAG_TABLE,   GUMBO_TAG_TR,      GUMBO_TAG_FIGURE,
                                GUMBO_TAG_FIGCAPTION, GUMBO_TAG_SECTION, GUMBO_TAG_ARTICLE, GUMBO_TAG_ASIDE,
                                GUMBO_TAG_HEADER,     GUMBO_TAG_FOOTER,  GUMBO_TAG_MAIN,    GUMBO_TAG_NAV,
                                GUMBO_TAG_DETAILS,    GUMBO_TAG_SUMMARY, GUMBO_TAG_ADDRESS, GUMBO_TAG_CENTER};
    return tags.contains(tag);
}

} // namespace latchkey::feed
