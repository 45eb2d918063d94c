#pragma once

#include <QAbstractListModel>
#include <QQmlEngine>

namespace latchkey::gui {

/// A list whose contents can be exchanged without a reset, which would throw the view back to the top.
class SteadyListModel : public QAbstractListModel {
    Q_OBJECT
    QML_ANONYMOUS

protected:
    /// Each role's number is its place in the list.
    static QHash<int, QByteArray> rolesNamed(const QByteArrayList& roles)
    {
        QHash<int, QByteArray> names;
        for (int role = 0; role < roles.size(); ++role)
            names.insert(role, roles[role]);
        return names;
    }
    /// Runs `exchange`, after which there are `newCount` rows. Rows come or go at `row`, and all are redrawn.
    void exchangeRows(int row, int newCount, const std::function<void()>& exchange)
    {
        const int growth = newCount - rowCount();
        if (growth > 0)
            beginInsertRows({}, row, row + growth - 1);
        else if (growth < 0)
            beginRemoveRows({}, row, row - growth - 1);
        exchange();
        if (growth > 0)
            endInsertRows();
        else if (growth < 0)
            endRemoveRows();
        if (newCount > 0)
            emit dataChanged(index(0), index(newCount - 1));
    }

    /// For a model with a row for each of `ids` and a cache of `rows`. Rows come or go where the lists first differ.
    template <typename Cache>
    void exchangeIds(QList<qint64>& ids, const QList<qint64>& fresh, Cache& rows)
    {
        const auto firstChange =
            std::mismatch(ids.cbegin(), ids.cend(), fresh.begin(), fresh.end()).first - ids.cbegin();
        exchangeRows(int(firstChange), int(fresh.size()), [&] {
            ids = fresh;
            rows.clear();
        });
    }
};

} // namespace latchkey::gui
