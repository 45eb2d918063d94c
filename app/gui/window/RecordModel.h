#pragma once

#include "app/gui/window/SteadyListModel.h"

namespace latchkey::gui {

/// A short list that is rebuilt as a whole. Every row has the same names, which are its roles.
class RecordModel : public SteadyListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int count READ count NOTIFY countChanged)

public:
    explicit RecordModel(QByteArrayList roles) : m_roles(std::move(roles)) {}

    int count() const { return int(m_rows.size()); }
    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : count(); }
    QVariant data(const QModelIndex& index, int role) const override { return m_rows.value(index.row()).value(role); }
    QHash<int, QByteArray> roleNames() const override;

    /// Each row has a value for each role, in their order.
    void assign(const QList<QVariantList>& rows);

signals:
    void countChanged();

private:
    QByteArrayList m_roles;
    QList<QVariantList> m_rows;
};

} // namespace latchkey::gui
