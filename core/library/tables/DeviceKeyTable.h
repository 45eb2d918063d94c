#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// Which device keys are in the keychain.
class DeviceKeyTable : public Table {
public:
    using Table::Table;

    QString thumbprint(const QString& publisher) const;
    void set(const QString& publisher, const QString& entry, const QString& thumbprint);
    /// Marks the key as stale, unless a login to the publisher is left.
    void release(const QString& publisher);
};

} // namespace latchkey::library
