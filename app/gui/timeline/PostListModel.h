#pragma once

#include "app/Services.h"
#include "app/gui/window/SteadyListModel.h"

#include <QCache>

namespace latchkey::gui {

/// A list of posts. Like the list of items it holds ids, and reads a row when the view asks for it.
class PostListModel : public SteadyListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// The selected post's, or -1.
    Q_PROPERTY(int currentRow READ currentRow NOTIFY currentChanged)
    /// Each time that `placings` rises, the view brings this row to its top.
    Q_PROPERTY(int placedRow MEMBER m_placedRow NOTIFY placed)
    Q_PROPERTY(int placings MEMBER m_placings NOTIFY placed)

public:
    explicit PostListModel(app::Services& services) : m_services(services) {}

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_ids.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    const QList<library::PostId>& ids() const { return m_ids; }
    library::PostId idAt(int row) const { return m_ids.value(row); }
    int rowOf(library::PostId id) const { return int(m_ids.indexOf(id)); }
    int currentRow() const { return rowOf(m_current); }
    Q_INVOKABLE void select(int row);
    /// Scrolls to the post, or to the first if it is not there.
    void placeAt(library::PostId id);

    /// `context` is the kind of list, as filters name it.
    void assign(const QList<library::PostId>& ids, const QString& context);
    /// Whether these changes could show in a row.
    static bool isTouchedBy(const library::Changes& changes);
    void redraw();

signals:
    void currentChanged();
    void placed();

private:
    app::Services& m_services;
    QList<library::PostId> m_ids;
    QString m_context;
    library::PostId m_current = 0;
    int m_placedRow = 0;
    int m_placings = 0;
    mutable QCache<library::PostId, QVariantList> m_rows{60};
};

} // namespace latchkey::gui
