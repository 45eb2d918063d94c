#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

class DownloadTable : public Table {
public:
    using Table::Table;

    /// In the order in which they were asked for.
    QList<PendingDownload> pending() const;
    std::optional<PendingDownload> find(ItemId id) const;
    /// Also resumes one that is paused.
    void request(ItemId id, bool isAutomatic);
    void pause(ItemId id, const QString& problem, bool isWorthRetrying);
    void remove(ItemId id);
    /// Newest first, and without their sizes.
    QList<SavedFile> saved() const;
    /// Those that are unplayed and were never asked for.
    QList<ItemId> untouchedAmongNewest(FeedId feed, int count) const;

private:
    void noteChange(ItemId id);
};

} // namespace latchkey::library
