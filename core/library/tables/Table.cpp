#include "core/library/tables/Table.h"

#include "core/library/tables/SettingTable.h"

namespace latchkey::library {

Stamp Table::now() const
{
    return m_changes.time.addSecs(SettingTable(m_database, m_changes).value(clockOffsetSetting).toLongLong())
        .toMSecsSinceEpoch();
}

} // namespace latchkey::library
