#pragma once

#include <QString>

#include <gumbo.h>

#include <memory_resource>
#include <span>

namespace latchkey::feed {

/// HTML as a browser would read it. Markup that is nested deeper than `depthLimit` is read as its text alone, which
/// bounds the parser's time and the stack of whoever walks the tree.
class HtmlDocument {
public:
    static constexpr int depthLimit = 400;

    explicit HtmlDocument(const QByteArray& utf8);

    /// The `html` element.
    const GumboNode& root() const { return *m_output->root; }
    QString text() const;

private:
    void parse(const QByteArray& source);

    QByteArray m_source;
    std::pmr::monotonic_buffer_resource m_memory;
    GumboOutput* m_output = nullptr;
};

bool isElement(const GumboNode& node);
/// `GUMBO_TAG_LAST` for a node that is no element.
GumboTag tagOf(const GumboNode& node);
std::span<const GumboNode* const> childrenOf(const GumboNode& node);
/// In lower case and without a prefix; empty for a node that is no element.
QByteArrayView nameOf(const GumboNode& node);
bool hasAttribute(const GumboNode& node, const char* name);
QString attributeOf(const GumboNode& node, const char* name);
bool hasClass(const GumboNode& node, std::initializer_list<QStringView> names);
QString allText(const GumboNode& node);
/// Empty for a node that is not text.
QString ownText(const GumboNode& node);
/// Scripts, styles, form controls and the like, whose content is not for reading.
bool isUnreadable(GumboTag tag);
bool isBlock(GumboTag tag);

/// The first element below `node` that matches, or null.
template <typename Predicate>
const GumboNode* findElement(const GumboNode& node, const Predicate& matches)
{
    for (const GumboNode* child : childrenOf(node)) {
        if (isElement(*child) && matches(*child))
            return child;
        if (const GumboNode* found = findElement(*child, matches))
            return found;
    }
    return nullptr;
}

inline const GumboNode* findElement(const GumboNode& node, GumboTag tag)
{
    return findElement(node, [tag](const GumboNode& each) { return tagOf(each) == tag; });
}

} // namespace latchkey::feed
