#include "core/feed/html/HtmlDocument.h"

#include "core/feed/html/Preparation.h"
#include "core/feed/html/Tags.h"

#include <QSet>

#include <algorithm>

namespace latchkey::feed {

namespace {

bool isTooDeep(const GumboNode& node, int depth)
{
    const auto children = childrenOf(node);
    return depth > HtmlDocument::depthLimit ||
           std::any_of(children.begin(), children.end(),
                       [depth](const GumboNode* child) { return isTooDeep(*child, depth + 1); });
}

void appendAllText(const GumboNode& node, QString& text)
{
    text += ownText(node);
    for (const GumboNode* child : childrenOf(node))
        appendAllText(*child, text);
}

} // namespace

HtmlDocument::HtmlDocument(const QByteArray& utf8)
{
    // The parser's time grows with the square of the depth.
    if (const PreparedHtml prepared = prepareHtml(utf8, true); prepared.depth <= 5 * depthLimit)
        parse(prepared.html);
    if (!m_output || isTooDeep(root(), 0))
        parse(prepareHtml(utf8, false).html);
}

void HtmlDocument::parse(const QByteArray& source)
{
    m_source = source;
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
    return allText(root());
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

QByteArrayView nameOf(const GumboNode& node)
{
    if (tagOf(node) != GUMBO_TAG_UNKNOWN)
        return isElement(node) ? gumbo_normalized_tagname(tagOf(node)) : "";
    const GumboStringPiece& source = node.v.element.original_tag;
    const QByteArrayView name = HtmlTag::next({source.data, qsizetype(source.length)}, 0).name;
    return name.sliced(name.indexOf(':') + 1);
}

bool hasAttribute(const GumboNode& node, const char* name)
{
    return isElement(node) && gumbo_get_attribute(&node.v.element.attributes, name);
}

QString attributeOf(const GumboNode& node, const char* name)
{
    const GumboAttribute* attribute = isElement(node) ? gumbo_get_attribute(&node.v.element.attributes, name) : nullptr;
    return attribute ? QString::fromUtf8(attribute->value).trimmed() : QString();
}

bool hasClass(const GumboNode& node, std::initializer_list<QStringView> names)
{
    const QString classes = attributeOf(node, "class");
    for (const QStringView name : classes.tokenize(u' ', Qt::SkipEmptyParts)) {
        if (std::ranges::find(names, name) != names.end())
            return true;
    }
    return false;
}

QString allText(const GumboNode& node)
{
    QString text;
    appendAllText(node, text);
    return text;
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
