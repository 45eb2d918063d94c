#pragma once

#include "core/library/Database.h"
#include "core/library/foreign/ForeignShow.h"

namespace latchkey::library {

/// Of a real table: a view could make a query run forever.
bool hasColumn(Database& database, const QString& table, const QString& column);

QList<ForeignShow> readGpodder(Database& database);
QList<ForeignShow> readAntennaPod(Database& database);

} // namespace latchkey::library
