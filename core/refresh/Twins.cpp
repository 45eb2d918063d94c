#include "core/refresh/Twins.h"

#include "core/refresh/ItemMatcher.h"

namespace latchkey::refresh {

using library::FeedId;
using library::FeedRecord;
using library::ItemId;
using library::KnownItem;
using library::Tables;

namespace {

/// Nobody takes a mark back in one subscription because of the other, so what is set wins.
void joinMarks(Tables& tables, ItemId from, ItemId to)
{
    const library::Marks theirs = tables.marks.of(from);
    tables.marks.change(to, [&](library::Marks& marks) {
        if (theirs.position.value > 0 && (marks.position.value == 0 || theirs.position.stamp > marks.position.stamp))
            marks.position = theirs.position;
        if (theirs.queued.value && !marks.queued.value)
            marks.place = theirs.place;
        for (const auto mark : {&library::Marks::read, &library::Marks::starred, &library::Marks::queued}) {
            if ((theirs.*mark).value && !(marks.*mark).value)
                marks.*mark = {true, std::max((theirs.*mark).stamp, (marks.*mark).stamp + 1)};
        }
    });
}

/// How much would be lost with its row: its text, a download, or the player's hold on it.
std::tuple<bool, bool, bool> worthOf(const Tables& tables, const KnownItem& item)
{
    const library::ItemState state = tables.items.find(item.id).value_or(library::ItemRecord()).state;
    return {!item.isExpired, !state.file.isEmpty(), state.position > 0};
}

/// Copies of a template share a guid, and so do a show's editions and its members' feed.
bool areTwins(const Tables& tables, const FeedRecord& one, const FeedRecord& other)
{
    const auto isPlain = [](const FeedRecord& feed) { return !feed.isPrivate() && !feed.isInternal; };
    if (one.id == other.id || !isPlain(one) || !isPlain(other))
        return false;
    const QList<KnownItem> ours = tables.items.known(one.id);
    const QList<KnownItem> theirs = tables.items.known(other.id);
    const QList<qsizetype> matches = matchItems(keysIn(ours), keysIn(theirs));
    const auto first = std::ranges::find_if(matches, [](qsizetype match) { return match != noMatch; });
    const auto typeOf = [&](const KnownItem& item) {
        return tables.items.outline(item.id).enclosure.value_or(feed::Enclosure()).type;
    };
    if (first != matches.end() && typeOf(ours[first - matches.begin()]) != typeOf(theirs[*first]))
        return false;
    // An old address may have stopped long ago, but under another title a few shared episodes are cross-posts.
    const qsizetype shared = ours.size() - matches.count(noMatch);
    return one.title == other.title ? 2 * shared >= std::min(ours.size(), theirs.size())
                                    : 2 * shared > std::max(ours.size(), theirs.size());
}

} // namespace

void mergeFeeds(Tables& tables, FeedId other, FeedId keeper)
{
    const QList<KnownItem> theirs = tables.items.known(other);
    const QList<KnownItem> ours = tables.items.known(keeper);
    const QList<qsizetype> matches = matchItems(keysIn(theirs), keysIn(ours));
    for (qsizetype index = 0; index < theirs.size(); ++index) {
        const ItemId coming = theirs[index].id;
        const ItemId present = matches[index] == noMatch ? 0 : ours[matches[index]].id;
        const bool staysItself = present == 0 || worthOf(tables, theirs[index]) > worthOf(tables, ours[matches[index]]);
        if (staysItself)
            tables.items.moveToFeed(coming, keeper);
        if (present != 0) {
            joinMarks(tables, staysItself ? present : coming, staysItself ? coming : present);
            tables.account.moveItem(staysItself ? present : coming, staysItself ? coming : present);
            tables.items.remove(staysItself ? present : coming);
        }
    }
    const FeedRecord going = *tables.feeds.find(other);
    tables.account.moveFeed(going, *tables.feeds.find(keeper));
    FeedRecord kept = *tables.feeds.find(keeper);
    kept.folder = kept.folder.isEmpty() ? going.folder : kept.folder;
    for (const QString& name : going.preferences.keys()) {
        if (!kept.preferences.contains(name))
            kept.preferences.insert(name, going.preferences[name]);
    }
    kept.title = kept.chosen().name.isEmpty() ? kept.title : kept.chosen().name;
    // The items that have come over are brought up to date by the next refresh.
    kept.validators = kept.validators.forgettingBody();
    tables.feeds.update(kept);
    tables.items.finishStoring(keeper);
    tables.memories.attach();
    // Other devices know the show by either name, and must not hear that it was removed.
    for (const library::FeedName name : tables.feedFields.namesOf(other))
        tables.feedFields.addName(keeper, name);
    tables.feeds.setRemoved(other, tables.changes.time);
    tables.feeds.purge(other);
    tables.feedFields.forget(other);
}

FeedId mergeWithTwin(Tables& tables, const FeedRecord& feed)
{
    for (const FeedId id :
         feed.podcast.guid.isEmpty() ? QList<FeedId>() : tables.feeds.withPodcastGuid(feed.podcast.guid)) {
        const FeedRecord ours = *tables.feeds.find(feed.id);
        const FeedRecord other = *tables.feeds.find(id);
        if (!areTwins(tables, ours, other))
            continue;
        // The address that works and is ahead stays, and else the one that has been followed for longer.
        const auto standing = [](const FeedRecord& each) {
            return std::tuple(each.error.isEmpty(), each.newestItem, -each.id);
        };
        const bool staysOurs = standing(ours) > standing(other);
        mergeFeeds(tables, staysOurs ? id : feed.id, staysOurs ? feed.id : id);
        return staysOurs ? feed.id : id;
    }
    return feed.id;
}

} // namespace latchkey::refresh
