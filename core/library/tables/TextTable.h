#pragma once

#include "core/library/tables/Table.h"

#include <functional>

namespace latchkey::library {

/// All that one feed's publisher has sent, across the tables.
class TextTable : public Table {
public:
    using Table::Table;
    using Rewriter = std::function<QString(TextKind, const QString&)>;

    void rewrite(FeedId feed, const Rewriter& rewriter);
};

} // namespace latchkey::library
