#include "app/gui/models/RecordModel.h"

namespace latchkey::gui {

QHash<int, QByteArray> RecordModel::roleNames() const
{
    QHash<int, QByteArray> names;
    for (int role = 0; role < m_roles.size(); ++role)
        names.insert(role, m_roles[role]);
    return names;
}

void RecordModel::assign(const QList<QVariantList>& rows)
{
    if (rows == m_rows)
        return;
    exchangeRows(std::min(count(), int(rows.size())), int(rows.size()), [&] { m_rows = rows; });
    emit countChanged();
}

} // namespace latchkey::gui
