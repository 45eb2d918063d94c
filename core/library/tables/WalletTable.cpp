#include "core/library/tables/WalletTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"

namespace latchkey::library {

QList<WalletRecord> WalletTable::all() const
{
    QList<WalletRecord> records;
    for (Rows rows = m_database.query("SELECT entry, kind, publisher, details FROM wallet ORDER BY rowid");
         rows.next();) {
        WalletRecord& record = records.emplaceBack();
        record.entry = rows.value<QString>();
        record.kind = WalletRecord::Kind(rows.value<int>());
        record.publisher = rows.value<QString>();
        record.details = json::parse(rows.value<QByteArray>());
    }
    return records;
}

void WalletTable::add(const WalletRecord& record)
{
    m_database.run("INSERT OR REPLACE INTO wallet VALUES (?, ?, ?, ?)", record.entry, int(record.kind),
                   record.publisher, json::compact(record.details));
    m_database.run("DELETE FROM stale_secrets WHERE name = ?", record.entry);
    m_changes.wallet = true;
}

void WalletTable::remove(const QString& entry)
{
    if (m_database.run("DELETE FROM wallet WHERE entry = ?", entry) > 0)
        m_database.run("INSERT OR REPLACE INTO stale_secrets VALUES (?, 0)", entry);
    m_changes.wallet = true;
}

} // namespace latchkey::library
