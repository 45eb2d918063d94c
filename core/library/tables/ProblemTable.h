#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// The latest failures, each once.
class ProblemTable : public Table {
public:
    using Table::Table;

    QList<Problem> recent() const;
    void add(FeedId feed, const QString& subject, const QString& message);
    void clear();
};

} // namespace latchkey::library
