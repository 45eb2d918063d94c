#include "core/sync/account/AccountArticles.h"

#include "core/refresh/Arrivals.h"
#include "core/refresh/IncomingItems.h"

namespace latchkey::sync {

using library::FeedId;
using library::ItemId;
using library::Tables;

namespace {

/// A feed's items that may be an entry's. Servers rewrite dates and titles, and some feeds give every item one link.
class UnlinkedItems {
public:
    explicit UnlinkedItems(const QList<library::UnlinkedItem>& items)
    {
        for (const library::UnlinkedItem& item : items) {
            for (const size_t mark : marksOf(item))
                m_items.insert(mark, item.id);
        }
    }

    /// Zero if there is none.
    ItemId take(const library::IncomingItem& incoming)
    {
        for (const size_t mark : marksOf({0, incoming.keys, incoming.item.link, incoming.item.title})) {
            if (const ItemId id = m_items.value(mark); mark != 0 && m_items.count(mark) == 1 && !m_taken.contains(id))
                return *m_taken.insert(id);
        }
        return 0;
    }

private:
    /// The surest first. Zero stands for none.
    static std::array<size_t, 4> marksOf(const library::UnlinkedItem& item)
    {
        const QString link = refresh::withoutTracking(item.link);
        const auto withLink = [&](const auto& part) { return link.isEmpty() ? 0 : qHashMulti(0, link, part); };
        const auto withFile = [&](const auto& part) {
            return item.keys.enclosure == 0 ? 0 : qHashMulti(0, item.keys.enclosure, part);
        };
        return {size_t(item.keys.title), withFile(item.title), withLink(item.title),
                item.keys.enclosure == 0 ? withLink(item.keys.published) : withFile(item.keys.published)};
    }

    QMultiHash<size_t, ItemId> m_items;
    QSet<ItemId> m_taken;
};

void link(Tables& tables, const RemoteEntry& entry, ItemId item)
{
    library::AccountEntry agreed{entry.id, item, entry.crawled, {entry.isRead}, {entry.isStarred}};
    const auto unite = [&](library::Marks& marks) {
        for (const auto& [ours, theirs] :
             {std::pair(&marks.read, &agreed.read), std::pair(&marks.starred, &agreed.starred)}) {
            if (theirs->value && !ours->value)
                *ours = {true, ours->stamp + 1};
            if (ours->value == theirs->value)
                *theirs = *ours;
        }
    };
    tables.marks.change(item, unite);
    tables.account.put(agreed);
}

int storeEntries(Tables& tables, library::FeedRecord feed, const QList<const RemoteEntry*>& entries, bool mayHaveThem,
                 bool areNews)
{
    UnlinkedItems unlinked(mayHaveThem || !feed.account.isServed ? tables.account.unlinkedItems(feed.id)
                                                                 : QList<library::UnlinkedItem>());
    refresh::Arrivals arrivals(tables, feed, !areNews || !feed.newestItem.isValid());
    int added = 0;
    for (const RemoteEntry* entry : entries) {
        library::IncomingItem incoming{entry->item, refresh::keysOf(entry->item)};
        incoming.keys.guid = refresh::keyOfServedLink(entry->item.link);
        ItemId item = unlinked.take(incoming);
        if (item == 0) {
            item = tables.items.insert(feed.id, secrets::Concealer().clear(incoming), false, tables.changes.time);
            if (!entry->isRead)
                arrivals.take(item, incoming);
            ++added;
        }
        link(tables, *entry, item);
        // Chapters, transcripts and covers are only in the podcast's own feed.
        if (entry->item.isPlayable() && std::exchange(feed.account.isServed, false))
            tables.account.setTies(feed.id, feed.account);
    }
    if (added > 0)
        tables.items.finishStoring(feed.id);
    return added;
}

int storeBatch(Tables& tables, const QList<RemoteEntry>& entries, const QList<FeedId>& withUnlinked, bool areNews)
{
    QHash<QString, QList<const RemoteEntry*>> byStream;
    for (auto entry = entries.crbegin(); entry != entries.crend(); ++entry)
        byStream[entry->stream].append(&*entry);
    int added = 0;
    for (const library::AccountFeed& known : tables.account.feeds()) {
        const QList<const RemoteEntry*> its = byStream.value(known.stream);
        const auto feed = its.isEmpty() ? std::nullopt : tables.feeds.find(known.feed);
        if (feed && !feed->isPrivate())
            added += storeEntries(tables, *feed, its, withUnlinked.contains(feed->id), areNews);
        // So that they are not fetched again.
        for (const RemoteEntry* entry : known.feed == 0 ? its : QList<const RemoteEntry*>())
            tables.account.put(library::AccountEntry{entry->id});
    }
    tables.changes.unsent.setFlag(library::ToAccount, false);
    return added;
}

} // namespace

Task<Result<int>> fetchEntries(library::Library& library, ReaderApi& api, QList<qint64> ids, bool areNews)
{
    if (ids.isEmpty())
        co_return 0;
    const auto look = [](const Tables& tables) { return tables.account.feedsWithUnlinkedItems(); };
    const auto withUnlinked = co_await library.readAtLength(look);
    if (!withUnlinked)
        co_return withUnlinked.error();
    int added = 0;
    Task<Result<QList<RemoteEntry>>> coming = api.entries(ids.mid(0, ReaderApi::batchSize));
    for (qsizetype next = ReaderApi::batchSize;; next += ReaderApi::batchSize) {
        auto entries = co_await coming;
        if (!entries)
            co_return entries.error();
        // The server works on the next batch while this one is stored.
        if (next < ids.size())
            coming = api.entries(ids.mid(next, ReaderApi::batchSize));
        auto store = [batch = std::move(*entries), feeds = *withUnlinked, areNews](Tables& tables) {
            return storeBatch(tables, batch, feeds, areNews);
        };
        const auto stored = co_await library.write(std::move(store));
        if (!stored)
            co_return stored;
        added += *stored;
        if (next >= ids.size())
            co_return added;
    }
}

} // namespace latchkey::sync
