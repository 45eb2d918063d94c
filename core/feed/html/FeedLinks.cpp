#include "core/feed/html/FeedLinks.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Encoding.h"
#include "core/feed/html/HtmlDocument.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

struct PageLinks {
    QString base;
    QStringList announced;
    QStringList mentioned;
};

void collectLinks(const GumboNode& node, PageLinks& links)
{
    constexpr auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression feedType(uR"((rss|atom|rdf)\+xml|feed\+json|^(text|application)/xml)"_s, caseless);
    static const QRegularExpression feedPath(
        uR"((\.(rss|atom)|/(feed|rss|atom|podcast|index)\.xml|/feed\.json|/(feed|rss|atom)/?)($|\?))"_s, caseless);
    if (!isElement(node))
        return;
    const QString address = resolveAddress(links.base, attributeOf(node, "href"));
    const QString relation = attributeOf(node, "rel").toLower();
    if (isWebAddress(address)) {
        const bool isAlternate =
            tagOf(node) == GUMBO_TAG_LINK && (relation.contains(u"alternate") || relation == u"feed");
        if (tagOf(node) == GUMBO_TAG_BASE)
            links.base = address;
        else if (isAlternate && attributeOf(node, "type").contains(feedType))
            links.announced.append(address);
        else if ((isAlternate || tagOf(node) == GUMBO_TAG_A) && address.contains(feedPath))
            links.mentioned.append(address);
    }
    for (const GumboNode* child : childrenOf(node))
        collectLinks(*child, links);
}

} // namespace

QStringList findFeedLinks(const QByteArray& html, const QString& pageAddress)
{
    constexpr qsizetype pageSizeLimit = 4 * 1024 * 1024;
    PageLinks links{.base = pageAddress};
    collectLinks(HtmlDocument(toUtf8(html.left(pageSizeLimit))).root(), links);
    QStringList found = links.announced + links.mentioned;
    found.removeDuplicates();
    std::stable_partition(found.begin(), found.end(),
                          [](const QString& address) { return !address.contains(u"comments"); });
    return found;
}

} // namespace latchkey::feed
