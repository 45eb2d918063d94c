#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

class SettingTable : public Table {
public:
    using Table::Table;

    /// Random, and made with the library.
    QString installationId() const { return value(QStringLiteral("installation")); }
    QString value(const QString& name) const;
    QList<std::pair<QString, QString>> all() const;
    void set(const QString& name, const QString& value);
    void removeAllUnder(const QString& prefix);
};

} // namespace latchkey::library
