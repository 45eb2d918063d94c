#include "core/fediverse/Publishers.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/feed/Text.h"
#include "core/http/Address.h"

#include <QRegularExpression>
#include <QUrlQuery>

namespace latchkey::fediverse {

using library::FeedRecord;
using library::Tables;

namespace {

QStringList membershipHostsOf(const Tables& /*tables*/, const FeedRecord& feed)
{
    return feed.membership.exists() ? QStringList{QUrl(publisherOriginOf(feed)).host()} : QStringList();
}

/// A show's episodes often have their pages at its hosting company.
QStringList siteHostsOf(const Tables& tables, const FeedRecord& feed)
{
    if (feed.isInternal)
        return {};
    return {QUrl(feed.link).host(), QUrl(feed.url).host(), QUrl(tables.items.newestLink(feed.id)).host()};
}

QStringList linksIn(const Post& post)
{
    constexpr qsizetype linkLimit = 8;
    static const QRegularExpression anchor(uR"re(<a\s[^>]*?href="(https?:[^"]+)"[^>]*>)re"_s);
    QStringList links{post.card.url};
    for (const QRegularExpressionMatch& match : anchor.globalMatch(post.content)) {
        if (!match.capturedView().contains(u"mention") && links.size() < linkLimit)
            links.append(feed::decodeEntities(match.captured(1)));
    }
    links.append(post.url);
    links.removeAll(QString());
    links.removeDuplicates();
    return links;
}

/// Without what only tracks the click, and with and without a final slash.
std::pair<QString, QString> plainFormsOf(QUrl link)
{
    QUrlQuery query(link);
    for (const auto& [name, value] : query.queryItems()) {
        if (name.startsWith(u"utm_") || name == u"ref")
            query.removeAllQueryItems(name);
    }
    link.setQuery(query);
    link = link.adjusted(QUrl::RemoveFragment | QUrl::StripTrailingSlash);
    const QString bare = link.toString(QUrl::FullyEncoded);
    link.setPath(link.path(QUrl::FullyEncoded) + u'/', QUrl::TolerantMode);
    return {bare, link.toString(QUrl::FullyEncoded)};
}

} // namespace

bool isMember(const FeedRecord& feed)
{
    return feed.isLoggedIn() && !feed.publisher.isEmpty();
}

QString publisherOriginOf(const FeedRecord& feed)
{
    return isMember(feed) ? feed.publisher : access::publisherOf(feed);
}

Publishers::Publishers(library::Library& library)
    : m_library(library), m_memberships(library, &library::FeedTable::withMembership, membershipHostsOf),
      m_sites(library, &library::FeedTable::all, siteHostsOf)
{}

std::optional<FeedRecord> Publishers::of(const Post& post)
{
    const QUrl uri(post.uri);
    std::optional<FeedRecord> found;
    for (const library::FeedId id : m_memberships.at(uri.host())) {
        const auto feed = m_library.feed(id);
        if (!feed || !http::isWithinOrigin(QUrl(publisherOriginOf(*feed)), uri))
            continue;
        if (isMember(*feed))
            return feed;
        found = found ? found : feed;
    }
    return found;
}

std::optional<library::ItemRecord> Publishers::itemLinkedBy(const Post& post)
{
    for (const QString& link : linksIn(post)) {
        const QUrl url(link);
        // Many shows give their home page as the link of every episode.
        if (url.path().size() <= 1 && !url.hasQuery())
            continue;
        std::optional<library::ItemRecord> found;
        for (const library::FeedId feed : m_sites.at(url.host())) {
            const auto item = m_library.item(m_library.read([&](const Tables& tables) {
                const library::ItemId plain = tables.items.withAddress(feed, plainFormsOf(url));
                return plain != 0 || !url.hasQuery() ? plain : tables.items.withAddress(feed, {link, link});
            }));
            if (item && (!found || m_library.feed(feed).value_or(FeedRecord()).isLoggedIn()))
                found = item;
        }
        if (found)
            return found;
    }
    return std::nullopt;
}

} // namespace latchkey::fediverse
