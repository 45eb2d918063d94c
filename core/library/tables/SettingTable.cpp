#include "core/library/tables/SettingTable.h"

#include "core/library/Database.h"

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

void SettingTable::removeAllUnder(const QString& prefix)
{
    for (const QString& name :
         m_database.column<QString>("DELETE FROM settings WHERE instr(name, ?) = 1 RETURNING name", prefix))
        m_changes.settings.insert(name);
}

} // namespace latchkey::library
