#include "core/library/tables/StaleSecretTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QStringList StaleSecretTable::dueAt(const QDateTime& time) const
{
    return m_database.column<QString>(
        "SELECT name FROM stale_secrets WHERE due <= ? AND name NOT IN (SELECT credential FROM feeds)", time);
}

void StaleSecretTable::add(const QString& name, const QDateTime& due)
{
    if (!name.isEmpty())
        m_database.run("INSERT OR REPLACE INTO stale_secrets VALUES (?, ?)", name, due);
}

void StaleSecretTable::markForRevoking(const QString& name)
{
    m_database.run("INSERT OR IGNORE INTO revocations SELECT ?1 WHERE ?1 != ''", name);
}

bool StaleSecretTable::isToBeRevoked(const QString& name) const
{
    return m_database.query("SELECT 1 FROM revocations WHERE name = ?", name).next();
}

void StaleSecretTable::remove(const QString& name)
{
    m_database.run("DELETE FROM revocations WHERE name = ?", name);
    m_database.run("DELETE FROM stale_secrets WHERE name = ?", name);
}

} // namespace latchkey::library
