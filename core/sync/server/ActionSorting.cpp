#include "core/sync/server/ActionSorting.h"

#include "core/access/PersonalAddress.h"
#include "core/crypto/Bytes.h"
#include "core/refresh/IncomingItems.h"
#include "core/sync/server/EpisodeFinder.h"

namespace latchkey::sync {

namespace {

qint64 enclosureKeyOf(const Action& action)
{
    return refresh::keysOf({.enclosure = feed::Enclosure{action.episode}}).enclosure;
}

/// Fills `named` with the feed that each address is known for, or zero.
QHash<FeedId, QList<Action>> sortByFeed(const library::Tables& tables, const QList<Action>& actions,
                                        QHash<QString, FeedId>& named)
{
    const FeedIndex index(tables);
    QSet<qint64> strays;
    for (const Action& action : actions) {
        if (!named.contains(action.podcast))
            named.insert(action.podcast, index.find(action.podcast));
        if (named[action.podcast] == 0)
            strays.insert(enclosureKeyOf(action));
    }
    // A phone may have followed a move that this library has not seen, or never will.
    const QHash<qint64, FeedId> byEnclosure = tables.sync.feedsWithEnclosures(strays);
    QHash<FeedId, QList<Action>> byFeed;
    for (const Action& action : actions) {
        const FeedId feed =
            named[action.podcast] != 0 ? named[action.podcast] : byEnclosure.value(enclosureKeyOf(action));
        if (index.isPresent(feed))
            byFeed[feed].append(action);
    }
    return byFeed;
}

} // namespace

SortedActions sortActions(const library::Tables& tables, const QList<Action>& actions)
{
    SortedActions sorted;
    QHash<QString, FeedId> named;
    QHash<FeedId, QList<Action>> byFeed = sortByFeed(tables, actions, named);
    for (auto feed = byFeed.begin(); feed != byFeed.end(); ++feed) {
        std::ranges::stable_sort(*feed, {}, &Action::time);
        const EpisodeFinder finder(tables.sync.episodesOf(feed.key()));
        QStringList unknown;
        QString podcast;
        for (const Action& action : std::as_const(*feed)) {
            const library::ItemId item = finder.find(action);
            if (item != 0) {
                sorted.byItem[item].append(action);
                podcast = action.isLatchkeys ? podcast : action.podcast;
            } else if (named[action.podcast] != 0) {
                unknown.append(action.episode);
            }
        }
        unknown.removeDuplicates();
        if (!unknown.isEmpty())
            sorted.lacking.insert(crypto::shortDigest(unknown.join(u' ').toUtf8()) ^ feed.key(), feed.key());
        if (podcast.startsWith(u"http") && !access::looksPersonal(Secret(podcast)))
            sorted.podcasts.insert(feed.key(), podcast);
    }
    return sorted;
}

} // namespace latchkey::sync
