#pragma once

#include "core/library/Library.h"
#include "core/sync/Report.h"
#include "core/sync/account/ReaderApi.h"

namespace latchkey::sync {

/// Which entries the server has, and which of them are unread and starred.
struct ServerMarks {
    /// The newest first.
    QList<qint64> newestUnread;
    // In rising order.
    QList<qint64> all;
    QList<qint64> unread;
    QList<qint64> starred;

    static Task<Result<ServerMarks>> fetch(ReaderApi& api);
    bool has(qint64 id) const { return std::ranges::binary_search(all, id); }
    bool isRead(qint64 id) const { return !std::ranges::binary_search(unread, id); }
    bool isStarred(qint64 id) const { return std::ranges::binary_search(starred, id); }
};

/// Whether our mark was changed here since the two sides agreed on `agreed`, which has the server's value.
inline bool isOwed(const library::Stamped<bool>& ours, const library::Stamped<bool>& agreed)
{
    return ours.value != agreed.value && ours.stamp != agreed.stamp;
}

/// Merges those, and sends what the server lacks. Says whether anything was sent, which only the server's next listing
/// settles. A change of the server's counts as made at `lastSync`, the earliest that it can have been.
Task<Result<bool>> exchangeMarks(library::Library& library, ReaderApi& api, ServerMarks server, library::Stamp lastSync,
                                 Report& report);

} // namespace latchkey::sync
