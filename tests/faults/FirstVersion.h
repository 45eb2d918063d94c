#pragma once

#include "core/library/Database.h"
#include "core/library/Migrations.h"

namespace latchkey::test {

/// Writes a library in the first format, with 20,000 items of which one is starred.
inline void makeFirstVersion(const QString& path)
{
    library::Database database(path);
    library::migrate(database, library::schemaMigrations().first(1), {});
    database.runScript("PRAGMA journal_mode = WAL; INSERT INTO feeds (address_key, unread) VALUES (1, 20000);"
                       "WITH RECURSIVE n(i) AS (SELECT 1 UNION SELECT i + 1 FROM n WHERE i < 20000)"
                       " INSERT INTO items SELECT i, 1, 0, 0, i, i, i, i, i, i, 'Title', '', '', '', '', 1, 1, i, '', "
                       "'', 0, '', NULL FROM n;"
                       "INSERT INTO item_text SELECT id, 'Words', '', '' FROM items; INSERT INTO item_state (item_id, "
                       "starred) VALUES (7, 1)");
}

} // namespace latchkey::test
