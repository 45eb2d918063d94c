#include "core/transfer/History.h"

#include "core/feed/Address.h"
#include "core/feed/html/HtmlText.h"
#include "core/refresh/IncomingItems.h"
#include "core/refresh/ItemMatcher.h"

namespace latchkey::transfer {

using library::ForeignEpisode;
using library::IncomingItem;
using library::KnownItem;

namespace {

secrets::Cleared<IncomingItem> incomingOf(feed::Item item, const secrets::Concealer& concealer)
{
    if (!feed::isWebAddress(item.link))
        item.link.clear();
    if (!feed::isWebAddress(item.enclosureUrl()))
        item.enclosure.reset();
    item.guid = item.guid.isEmpty() ? item.enclosureUrl() : item.guid;
    item.excerpt = feed::excerptOf(item.content);
    feed::Feed single{.items = {std::move(item)}};
    return refresh::takeIncomingItems(single, concealer).first();
}

/// Another program may know no guid and no date, and then the file's address has to do.
void matchByFile(QList<qsizetype>& matches, const QList<const IncomingItem*>& incoming, const QList<KnownItem>& known)
{
    QMultiHash<qint64, qsizetype> byFile;
    for (qsizetype index = 0; index < known.size(); ++index)
        byFile.insert(known[index].keys.enclosure, index);
    QSet<qsizetype> taken(matches.begin(), matches.end());
    for (qsizetype index = 0; index < incoming.size(); ++index) {
        const library::ItemKeys& keys = incoming[index]->keys;
        const bool knowsBetter = keys.guid != keys.enclosure && keys.published != 0;
        if (matches[index] != refresh::noMatch || keys.enclosure == 0 || knowsBetter ||
            byFile.count(keys.enclosure) != 1)
            continue;
        if (const qsizetype other = byFile.value(keys.enclosure); !taken.contains(other)) {
            matches[index] = other;
            taken.insert(other);
        }
    }
}

void takeMarks(library::Marks& marks, const library::ItemState& theirs, library::Stamp now)
{
    using library::secondOf;
    const library::Stamp stamp = theirs.changedAt.isValid()
                                     ? std::clamp(theirs.changedAt.toMSecsSinceEpoch(), library::weakestStamp, now)
                                     : library::weakestStamp;
    const bool isLater = marks.progressStamp() == 0 || secondOf(stamp) > secondOf(marks.progressStamp());
    const bool differs = theirs.read != marks.read.value || theirs.position != marks.position.value;
    if (isLater && differs && (theirs.read || theirs.position > 0)) {
        marks.read = {theirs.read, stamp};
        marks.position = {theirs.position, stamp};
    }
    if (theirs.starred && marks.starred.stamp == 0)
        marks.starred = {true, library::weakestStamp};
}

} // namespace

MergedHistory mergeHistory(library::Tables& tables, const library::FeedRecord& feed,
                           const QList<ForeignEpisode>& episodes, const secrets::Concealer& concealer)
{
    QList<secrets::Cleared<IncomingItem>> items;
    for (const ForeignEpisode& episode : episodes)
        items.append(incomingOf(episode.item, concealer));
    const QList<const IncomingItem*> incoming = refresh::pointersTo(items);
    const QList<KnownItem> known = tables.items.known(feed.id);
    QList<qsizetype> matches = refresh::matchStored(tables, incoming, known);
    matchByFile(matches, incoming, known);

    MergedHistory merged;
    const library::Stamp now = tables.marks.now();
    for (qsizetype index = items.size() - 1; index >= 0; --index) {
        const bool isNew = matches[index] == refresh::noMatch;
        const library::ItemId id =
            isNew ? tables.items.insert(feed.id, items[index], feed.isLoggedIn(), tables.changes.time)
                  : known[matches[index]].id;
        const bool isMarked =
            tables.marks.change(id, [&](library::Marks& marks) { takeMarks(marks, episodes[index].state, now); });
        if (episodes[index].queuePlace > 0 && tables.marks.of(id).queued.stamp == 0)
            merged.queue.insert(episodes[index].queuePlace, id);
        merged.hasChanged = merged.hasChanged || isNew || isMarked || !merged.queue.isEmpty();
    }
    if (merged.hasChanged)
        tables.items.finishStoring(feed.id);
    return merged;
}

} // namespace latchkey::transfer
