#pragma once

#include "core/library/Database.h"

#include <span>

namespace latchkey::library {

/// The scripts that lead from an empty file to today's schema. Script N leaves the library at version N.
std::span<const char* const> schemaMigrations();

/// Runs the scripts that the library has not had, each in a transaction, after one backup into `backupFolder`.
/// A library from a newer version is refused before anything is written.
void migrate(Database& database, std::span<const char* const> scripts, const QString& backupFolder);

} // namespace latchkey::library
