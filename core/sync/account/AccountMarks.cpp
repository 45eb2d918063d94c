#include "core/sync/account/AccountMarks.h"

#include "core/sync/Merge.h"

namespace latchkey::sync {

using library::AccountEntry;
using library::Marks;
using library::Tables;

namespace {

/// The entries to send, by their mark and its value.
using OwedMarks = QMap<std::pair<ReaderApi::Mark, bool>, QList<qint64>>;

/// True if the server is owed our value.
bool mergeMark(Stamped<bool>& ours, Stamped<bool>& agreed, bool serverValue, Stamp lastSync)
{
    const Stamped<bool> theirs{serverValue, std::max(agreed.stamp + 1, lastSync)};
    if (serverValue != agreed.value && serverValue != ours.value && supersedes(theirs, ours))
        ours = theirs;
    if (ours.value == serverValue)
        agreed = ours;
    return isOwed(ours, {serverValue, agreed.stamp});
}

/// The entries whose marks have changed on either side since the two last agreed.
QList<AccountEntry> changedEntries(const Tables& tables, const ServerMarks& server)
{
    QList<AccountEntry> changed;
    tables.account.forEachEntry([&](const AccountEntry& entry, const Marks& ours, library::FeedId) {
        if (server.has(entry.id) &&
            (ours.read != entry.read || ours.starred != entry.starred || server.isRead(entry.id) != entry.read.value ||
             server.isStarred(entry.id) != entry.starred.value))
            changed.append(entry);
    });
    return changed;
}

} // namespace

Task<Result<ServerMarks>> ServerMarks::fetch(ReaderApi& api)
{
    // In this order, so that an entry which goes meanwhile is not taken for one that has been read.
    ServerMarks marks;
    const std::array lists{std::pair(ReaderApi::Stream::Unread, &marks.unread),
                           std::pair(ReaderApi::Stream::Starred, &marks.starred),
                           std::pair(ReaderApi::Stream::All, &marks.all)};
    for (const auto& list : lists) {
        auto ids = co_await api.ids(list.first);
        if (!ids)
            co_return ids.error();
        if (list.first == ReaderApi::Stream::Unread)
            marks.newestUnread = *ids;
        *list.second = std::move(*ids);
        std::sort(list.second->begin(), list.second->end());
    }
    co_return marks;
}

Task<Result<bool>> exchangeMarks(library::Library& library, ReaderApi& api, ServerMarks server, Stamp lastSync,
                                 Report& report)
{
    const auto mergeAll = [server, lastSync](Tables& tables) {
        std::pair<OwedMarks, Report> outcome;
        for (AccountEntry& entry : changedEntries(tables, server)) {
            const auto mergeOne = [&](Marks& marks) {
                const Marks before = marks;
                if (mergeMark(marks.read, entry.read, server.isRead(entry.id), lastSync))
                    outcome.first[{ReaderApi::Mark::Read, marks.read.value}].append(entry.id);
                if (mergeMark(marks.starred, entry.starred, server.isStarred(entry.id), lastSync))
                    outcome.first[{ReaderApi::Mark::Starred, marks.starred.value}].append(entry.id);
                outcome.second.count(before, marks);
            };
            tables.marks.change(entry.item, mergeOne);
            tables.account.put(entry);
        }
        tables.changes.unsent.setFlag(library::ToAccount, false);
        return outcome;
    };
    const auto merged = co_await library.write(mergeAll);
    if (!merged)
        co_return merged.error();
    report += merged->second;
    for (auto owed = merged->first.cbegin(); owed != merged->first.cend(); ++owed) {
        if (const auto sent = co_await api.setMark(*owed, owed.key().first, owed.key().second); !sent)
            co_return sent.error();
        report.sent += int(owed->size());
    }
    co_return !merged->first.isEmpty();
}

} // namespace latchkey::sync
