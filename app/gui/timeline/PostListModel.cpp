#include "app/gui/timeline/PostListModel.h"

#include "app/gui/timeline/PostRows.h"

namespace latchkey::gui {

QVariant PostListModel::data(const QModelIndex& index, int role) const
{
    const library::PostId id = idAt(index.row());
    if (!m_rows.contains(id))
        m_rows.insert(id, new QVariantList(describePost(m_services, id, m_context)));
    return m_rows[id]->value(role);
}

QHash<int, QByteArray> PostListModel::roleNames() const
{
    return rolesNamed(postRoles());
}

void PostListModel::select(int row)
{
    m_current = idAt(std::max(0, std::min(row, rowCount() - 1)));
    emit currentChanged();
}

void PostListModel::placeAt(library::PostId id)
{
    m_placedRow = std::max(0, rowOf(id));
    ++m_placings;
    emit placed();
}

void PostListModel::assign(const QList<library::PostId>& ids, const QString& context)
{
    // Older posts arrive while the list scrolls, and must not cost a redrawing of those on screen.
    if (std::exchange(m_context, context) != context || ids.mid(0, m_ids.size()) != m_ids) {
        exchangeIds(m_ids, ids, m_rows);
    } else if (ids.size() > m_ids.size()) {
        beginInsertRows({}, rowCount(), int(ids.size()) - 1);
        m_ids = ids;
        endInsertRows();
    }
    emit currentChanged();
}

bool PostListModel::isTouchedBy(const library::Changes& changes)
{
    return changes.everything || changes.posts || changes.queue || !changes.feeds.isEmpty();
}

void PostListModel::redraw()
{
    exchangeRows(0, rowCount(), [this] { m_rows.clear(); });
}

} // namespace latchkey::gui
