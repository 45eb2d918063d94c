#include "core/feed/html/FeedLinks.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Encoding.h"
#include "core/feed/html/HtmlDocument.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

constexpr qsizetype searchedSize = 4 * 1024 * 1024;

struct PageLinks {
    QString base;
    QStringList announced;
    QStringList mentioned;
    QStringList named;
    QString forward;
};

void collectLinks(const GumboNode& node, PageLinks& links)
{
    constexpr auto caseless = QRegularExpression::CaseInsensitiveOption;
    static const QRegularExpression feedType(uR"((rss|atom|rdf)\+xml|feed\+json|^(text|application)/xml)"_s, caseless);
    static const QRegularExpression feedPath(
        uR"((\.(rss|atom)|/(feed|rss|atom|podcast|index)\.xml|/feed\.json|/(feed|rss|atom)/?)($|\?))"_s, caseless);
    static const QRegularExpression feedWords(uR"(\b(rss|atom|feed)\b)"_s, caseless);
    static const QRegularExpression refresh(uR"re(^\s*[\d.]+\s*[;,]\s*(?:url\s*=\s*)?['"]?([^'"]+))re"_s, caseless);
    if (!isElement(node))
        return;
    if (tagOf(node) == GUMBO_TAG_META && attributeOf(node, "http-equiv").toLower() == u"refresh")
        links.forward = resolveAddress(links.base, refresh.match(attributeOf(node, "content")).captured(1).trimmed());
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
        else if (tagOf(node) == GUMBO_TAG_A &&
                 QString(allText(node).left(80) + u' ' + attributeOf(node, "title")).contains(feedWords))
            links.named.append(address);
    }
    for (const GumboNode* child : childrenOf(node))
        collectLinks(*child, links);
}

} // namespace

FeedLinks findFeedLinks(const QByteArray& html, const QString& pageAddress)
{
    PageLinks links{.base = pageAddress};
    collectLinks(HtmlDocument(toUtf8(html.left(searchedSize))).root(), links);
    QStringList found = links.announced + links.mentioned + links.named;
    found.removeDuplicates();
    std::stable_partition(found.begin(), found.end(),
                          [](const QString& address) { return !address.contains(u"comments"); });
    return {found, isWebAddress(links.forward) ? links.forward : QString()};
}

QStringList findIconLinks(const QByteArray& html, const QString& pageAddress)
{
    constexpr int touchIconSize = 180;
    constexpr int drawingSize = 100;
    const HtmlDocument document(toUtf8(html.left(searchedSize)));
    QList<std::pair<int, QString>> icons;
    findElement(document.root(), [&](const GumboNode& element) {
        const QStringList relations = attributeOf(element, "rel").toLower().split(u' ');
        const bool isTouchIcon = relations.first().startsWith(u"apple-touch-icon");
        if (tagOf(element) == GUMBO_TAG_LINK && (isTouchIcon || relations.contains(u"icon"))) {
            const QString address = resolveAddress(pageAddress, attributeOf(element, "href"));
            const int stated = attributeOf(element, "sizes").section(u'x', 0, 0).toInt();
            if (isWebAddress(address) || isInlinePicture(address))
                icons.emplaceBack(stated > 0                 ? stated
                                  : isTouchIcon              ? touchIconSize
                                  : address.contains(u"svg") ? drawingSize
                                                             : 0,
                                  address);
        }
        return false;
    });
    std::ranges::stable_sort(icons, std::greater(), &std::pair<int, QString>::first);
    QStringList found;
    for (const auto& [size, address] : icons.mid(0, 3))
        found.append(address);
    found.append(resolveAddress(pageAddress, u"/favicon.ico"_s));
    found.removeDuplicates();
    return found;
}

} // namespace latchkey::feed
