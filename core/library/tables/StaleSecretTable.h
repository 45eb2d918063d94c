#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// Keychain entries that nothing refers to, kept until deleting them has worked.
class StaleSecretTable : public Table {
public:
    using Table::Table;

    QStringList dueAt(const QDateTime& time) const;
    void add(const QString& name, const QDateTime& due);
    /// For a login that is ended rather than replaced. It counts once the last feed has let go of the entry.
    void markForRevoking(const QString& name);
    bool isToBeRevoked(const QString& name) const;
    void remove(const QString& name);
};

} // namespace latchkey::library
