#include "core/library/tables/WaitTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

http::Wait WaitTable::find(const QString& origin) const
{
    http::Wait wait;
    if (Rows rows = m_database.query("SELECT until, strikes FROM waits WHERE origin = ?", origin); rows.next())
        rows.read(wait.until, wait.strikes);
    return wait;
}

void WaitTable::set(const QString& origin, const http::Wait& wait)
{
    // Rounded up to the second, so that storing a wait never shortens it.
    m_database.run("INSERT OR REPLACE INTO waits VALUES (?, ?, ?)", origin, wait.until.addMSecs(999), wait.strikes);
}

} // namespace latchkey::library
