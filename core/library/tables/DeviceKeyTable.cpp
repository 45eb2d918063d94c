#include "core/library/tables/DeviceKeyTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QString DeviceKeyTable::thumbprint(const QString& publisher) const
{
    return m_database.column<QString>("SELECT thumbprint FROM device_keys WHERE publisher = ?", publisher).value(0);
}

void DeviceKeyTable::set(const QString& publisher, const QString& entry, const QString& thumbprint)
{
    m_database.run("INSERT OR REPLACE INTO device_keys VALUES (?, ?, ?)", publisher, entry, thumbprint);
    m_changes.wallet = true;
}

void DeviceKeyTable::release(const QString& publisher)
{
    m_database.run("INSERT OR REPLACE INTO stale_secrets SELECT entry, 0 FROM device_keys WHERE publisher = ?",
                   publisher);
    m_database.run("DELETE FROM device_keys WHERE publisher = ?1 AND NOT EXISTS (SELECT 1 FROM feeds WHERE publisher = "
                   "?1 AND credential != '')",
                   publisher);
    m_database.run("DELETE FROM stale_secrets WHERE name IN (SELECT entry FROM device_keys)");
}

} // namespace latchkey::library
