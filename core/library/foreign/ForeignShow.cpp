#include "core/library/foreign/ForeignShow.h"

#include "core/base/Tr.h"
#include "core/library/foreign/Readers.h"

namespace latchkey::library {

bool isDatabase(const QByteArray& file)
{
    return file.startsWith("SQLite format 3");
}

bool hasColumn(Database& database, const QString& table, const QString& column)
{
    return database.query("SELECT 1 FROM sqlite_master WHERE type = 'table' AND name = ?", table).next() &&
           database.query("SELECT 1 FROM pragma_table_info(?) WHERE name = ?", table, column).next();
}

Result<QList<ForeignShow>> readForeignDatabase(QByteArray file)
{
    const Error damaged{Cause::BadInput, Tr::tr("This database is cut off or damaged. Nothing was imported.")};
    const Error unknown{Cause::BadInput, Tr::tr("This database is neither gPodder's nor an export of AntennaPod.")};
    try {
        Database database(Database::Image{file});
        if (database.column<QString>("PRAGMA quick_check(1)").value(0) != u"ok")
            return damaged;
        if (hasColumn(database, u"podcast"_s, u"auth_username"_s) && hasColumn(database, u"episode"_s, u"is_new"_s))
            return readGpodder(database);
        const auto has = [&](const char* table) { return hasColumn(database, QString::fromLatin1(table), u"id"_s); };
        if (std::ranges::all_of(std::array{"Feeds", "FeedItems", "FeedMedia", "Queue", "Favorites"}, has))
            return readAntennaPod(database);
        return unknown;
    } catch (const DatabaseError& error) {
        return error.isDamage ? damaged : unknown;
    }
}

} // namespace latchkey::library
