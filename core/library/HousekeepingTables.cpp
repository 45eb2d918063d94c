#include "core/library/Database.h"
#include "core/library/Tables.h"

namespace latchkey::library {

QString SettingTable::value(const QString& name) const
{
    return m_database.column<QString>("SELECT value FROM settings WHERE name = ?", name).value(0);
}

QList<std::pair<QString, QString>> SettingTable::all() const
{
    QList<std::pair<QString, QString>> settings;
    for (Rows rows = m_database.query("SELECT name, value FROM settings"); rows.next();) {
        auto& [name, value] = settings.emplaceBack();
        rows.read(name, value);
    }
    return settings;
}

void SettingTable::set(const QString& name, const QString& value)
{
    m_changes.settings.insert(name);
    m_database.run("INSERT OR REPLACE INTO settings VALUES (?, ?)", name, value);
}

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
