#pragma once

#include "core/feed/timed/Transcript.h"
#include "core/library/tables/Table.h"

namespace latchkey::library {

/// The full-text index. Storing an item only notes it in a backlog, which is worked off afterwards. The index is cut
/// into parts, and a search reads the newest ones until its page is full.
class SearchTable : public Table {
public:
    using Table::Table;

    /// Newest first, and of what has been indexed.
    QList<ItemId> find(const QString& typed, qint64 limit) const;
    std::optional<feed::Cue> hitInTranscript(ItemId id, const QString& typed) const;
    qint64 backlog() const;
    void markStale(ItemId id);
    void markStaleFrom(ItemId first);
    /// The backlog, in the order in which `index` should get it.
    QList<ItemId> planIndexing();
    /// Takes these out of the backlog.
    void index(const QList<ItemId>& ids);
    /// Forgets every word.
    void startOver();
};

} // namespace latchkey::library
