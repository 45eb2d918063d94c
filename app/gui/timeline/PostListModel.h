#pragma once

#include "app/Services.h"
#include "app/gui/models/SteadyListModel.h"

#include <QCache>

namespace latchkey::gui {

/// The timeline's posts. Like the list of items it holds ids, and reads a row when the view asks for it.
class PostListModel : public SteadyListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    explicit PostListModel(app::Services& services);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_ids.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    library::PostId idAt(int row) const { return m_ids.value(row); }
    int rowOf(library::PostId id) const { return int(m_ids.indexOf(id)); }

    /// Nothing is read until this is called.
    Task<> load();
    void redraw();

private:
    QVariantList describe(library::PostId id) const;

    app::Services& m_services;
    QList<library::PostId> m_ids;
    mutable QCache<library::PostId, QVariantList> m_rows{60};
};

} // namespace latchkey::gui
