#include "core/sync/FeedIndex.h"

#include "core/base/Tr.h"

namespace latchkey::sync {

using library::Tables;
namespace fields = library::fields;

namespace {

/// It stands for a personal feed whose address has not come along.
bool isPlaceholder(const Tables& tables, FeedId id)
{
    const auto feed = tables.feeds.find(id);
    return feed && feed->hasSecretAddress && !feed->isLoggedIn() && tables.items.known(id).isEmpty();
}

void absorb(Tables& tables, FeedId other, FeedId keeper)
{
    const library::Stamp theirs = tables.feedFields.of(other).value(fields::subscribed).stamp;
    if (const auto ours = tables.feedFields.of(keeper).value(fields::subscribed); ours.stamp <= theirs)
        tables.feedFields.put(keeper, fields::subscribed, {ours.value, library::stampAfter(theirs)},
                              library::allChannels);
    for (const FeedName name : tables.feedFields.namesOf(other))
        tables.feedFields.addName(keeper, name);
    if (tables.feeds.isPresent(other))
        tables.feeds.purge(other);
    tables.feedFields.forget(other);
    tables.folderFiles.markAllUnread();
}

bool reuniteOneFeed(Tables& tables)
{
    const QMultiMap<FeedName, FeedId> names = tables.feedFields.names();
    for (const FeedName name : names.uniqueKeys()) {
        const QList<FeedId> ids = names.values(name);
        if (ids.size() < 2)
            continue;
        const auto isWhole = [&](FeedId id) { return tables.feeds.isPresent(id) && !isPlaceholder(tables, id); };
        const FeedId keeper = std::ranges::max(ids, {}, [&](FeedId id) {
            return std::tuple(isWhole(id), tables.feeds.isPresent(id),
                              tables.feedFields.of(id).value(fields::subscribed).stamp);
        });
        const auto other = std::ranges::find_if(ids, [&](FeedId id) { return id != keeper && !isWhole(id); });
        if (other != ids.end()) {
            absorb(tables, *other, keeper);
            return true;
        }
    }
    return false;
}

} // namespace

FeedIndex::FeedIndex(const Tables& tables) : m_ids(tables.feedFields.names())
{
    for (const FeedId id : tables.feeds.ids())
        m_present.insert(id);
}

FeedId FeedIndex::find(const QList<FeedName>& names) const
{
    QList<FeedId> ids;
    for (const FeedName name : names)
        ids += m_ids.values(name);
    return ids.isEmpty() ? 0 : std::ranges::min(ids, {}, [this](FeedId id) { return std::pair(!isPresent(id), id); });
}

QList<FeedId> FeedIndex::all() const
{
    QList<FeedId> ids = m_ids.values();
    std::ranges::sort(ids);
    ids.erase(std::unique(ids.begin(), ids.end()), ids.end());
    return ids;
}

qint64 FeedIndex::fingerprint() const
{
    quint64 sum = 0;
    for (auto entry = m_ids.begin(); entry != m_ids.end(); ++entry)
        sum += isPresent(*entry) ? quint64(entry.key()) + quint64(*entry) : 0;
    return qint64(sum);
}

void FeedIndex::add(FeedId id, const QList<FeedName>& names, bool isPresent)
{
    for (const FeedName name : names) {
        if (!m_ids.contains(name, id))
            m_ids.insert(name, id);
    }
    isPresent ? void(m_present.insert(id)) : void(m_present.remove(id));
}

void reuniteFeeds(Tables& tables)
{
    tables.feedFields.fillIn();
    while (reuniteOneFeed(tables)) {
    }
}

void removeFeed(Tables& tables, const library::FeedRecord& feed, bool mayEndLogin, Report& report)
{
    if (feed.isLoggedIn() && !mayEndLogin) {
        report.warnings
            << Tr::tr("“%1” was removed on another device. It stays here, because removing it would delete its login.")
                   .arg(feed.title);
        return;
    }
    tables.feeds.setRemoved(feed.id, tables.changes.time);
    ++report.removed;
}

} // namespace latchkey::sync
