#pragma once

#include "core/library/Records.h"

namespace latchkey::library {

class Database;

class Table {
public:
    Table(Database& database, Changes& changes) : m_database(database), m_changes(changes) {}

    /// The time of this transaction, corrected by a sync server's clock.
    Stamp now() const;

protected:
    Database& m_database;
    Changes& m_changes;
};

} // namespace latchkey::library
