#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

class WalletTable : public Table {
public:
    using Table::Table;

    QList<WalletRecord> all() const;
    void add(const WalletRecord& record);
    /// Also marks its keychain entry as stale.
    void remove(const QString& entry);
};

} // namespace latchkey::library
