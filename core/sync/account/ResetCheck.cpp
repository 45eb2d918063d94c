#include "core/sync/account/ResetCheck.h"

#include "core/base/Tr.h"
#include "core/sync/account/AccountFeeds.h"

namespace latchkey::sync {

using library::AccountEntry;

namespace {

struct Evidence {
    qsizetype knownFeeds = 0;
    qsizetype survivingFeeds = 0;
    bool losesMarks = false;
    /// Known entries that the server still lists, of feeds that it still has.
    QList<AccountEntry> witnesses;
    bool lacksEveryEntry = false;
    /// As after a restore from a backup.
    bool lacksNewestEntry = false;
    bool isOwedMarks = false;
};

Evidence gather(const library::Tables& tables, const QList<RemoteFeed>& listed, const ServerMarks& server)
{
    constexpr qsizetype many = 20;
    constexpr qsizetype witnessesOfAKind = 3;
    const QList<library::AccountFeed> known = tables.account.feeds();
    QSet<library::FeedId> surviving;
    Evidence evidence{known.size()};
    for (const library::AccountFeed& link : survivorsAmong(known, listed)) {
        surviving.insert(link.feed);
        ++evidence.survivingFeeds;
    }
    QList<AccountEntry> unstarred;
    QList<AccountEntry> turned;
    QList<AccountEntry> present;
    qsizetype count = 0;
    qsizetype madeUnread = 0;
    qint64 newestId = 0;
    AccountEntry newestListed;
    tables.account.forEachEntry([&](const AccountEntry& entry, const library::Marks& ours, library::FeedId feed) {
        newestId = std::max(newestId, surviving.contains(feed) ? entry.id : 0);
        count += surviving.contains(feed) ? 1 : 0;
        if (!surviving.contains(feed) || !server.has(entry.id))
            return;
        newestListed = entry.id > newestListed.id ? entry : newestListed;
        evidence.isOwedMarks =
            evidence.isOwedMarks || isOwed(ours.read, entry.read) || isOwed(ours.starred, entry.starred);
        QList<AccountEntry>& kind = entry.starred.value && !server.isStarred(entry.id) ? unstarred
                                    : entry.read.value != server.isRead(entry.id)      ? turned
                                                                                       : present;
        madeUnread += entry.read.value && !server.isRead(entry.id) ? 1 : 0;
        if (kind.size() <= many)
            kind.append(entry);
    });
    evidence.losesMarks = madeUnread > many || (server.starred.isEmpty() && unstarred.size() > 1) ||
                          (server.unread.isEmpty() && turned.size() > many);
    evidence.witnesses =
        unstarred.mid(0, witnessesOfAKind) + turned.mid(0, witnessesOfAKind) + present.mid(0, witnessesOfAKind);
    evidence.lacksEveryEntry = count > 0 && evidence.witnesses.isEmpty();
    evidence.lacksNewestEntry = newestId != newestListed.id;
    // Its id is the first to be given out again.
    if (newestListed.id != 0)
        evidence.witnesses.append(newestListed);
    return evidence;
}

} // namespace

Task<Result<bool>> wasReset(library::Library& library, ReaderApi& api, QList<RemoteFeed> listed, ServerMarks server,
                            bool hasNewToken)
{
    const auto look = [listed, server](const library::Tables& tables) { return gather(tables, listed, server); };
    const auto evidence = co_await library.readAtLength(look);
    if (!evidence)
        co_return evidence.error();
    const Error contradiction{
        Cause::Server, Tr::tr("The answers of %1 contradict each other, so nothing was changed.").arg(api.host())};
    const bool lacksFeeds = evidence->survivingFeeds < evidence->knownFeeds;
    if (evidence->knownFeeds == 0 || (!lacksFeeds && !evidence->losesMarks && !evidence->isOwedMarks && !hasNewToken))
        co_return false;
    if (listed.isEmpty() && !server.all.isEmpty())
        co_return contradiction;
    if (evidence->lacksEveryEntry || (lacksFeeds && (evidence->witnesses.isEmpty() || evidence->lacksNewestEntry)))
        co_return true;
    if (evidence->witnesses.isEmpty())
        co_return false;

    QList<qint64> ids;
    for (const AccountEntry& entry : evidence->witnesses)
        ids.append(entry.id);
    const QSet<qint64> distinct(ids.cbegin(), ids.cend());
    const auto entries = co_await api.entries(distinct.values());
    if (!entries)
        co_return entries.error();
    const auto isAnother = [&](const RemoteEntry& entry) {
        return evidence->witnesses.value(ids.indexOf(entry.id)).crawled != entry.crawled;
    };
    const auto contradicts = [&](const RemoteEntry& entry) {
        return entry.isRead != server.isRead(entry.id) || entry.isStarred != server.isStarred(entry.id);
    };
    if (std::ranges::any_of(*entries, isAnother))
        co_return true;
    if (entries->isEmpty() || std::ranges::any_of(*entries, contradicts))
        co_return contradiction;
    co_return false;
}

} // namespace latchkey::sync
