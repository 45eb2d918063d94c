#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// The shows that each PodPass login named.
class CompatibleTable : public Table {
public:
    using Table::Table;

    QList<CompatibleFeed> of(FeedId source) const;
    QList<FeedId> sourcesFor(const QString& url) const;
    void replace(FeedId source, const secrets::Cleared<QList<CompatibleFeed>>& feeds);
};

} // namespace latchkey::library
