#include "app/gui/window/RecordModel.h"

namespace latchkey::gui {

QHash<int, QByteArray> RecordModel::roleNames() const
{
    return rolesNamed(m_roles);
}

void RecordModel::assign(const QList<QVariantList>& rows)
{
    if (rows == m_rows)
        return;
    exchangeRows(std::min(count(), int(rows.size())), int(rows.size()), [&] { m_rows = rows; });
    emit countChanged();
}

} // namespace latchkey::gui
