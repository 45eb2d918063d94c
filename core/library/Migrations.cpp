#include "core/library/Migrations.h"

#include "core/base/Tr.h"
#include "core/library/Backups.h"

namespace latchkey::library {

namespace {

size_t versionOf(Database& database)
{
    return database.column<qint64>("PRAGMA user_version").first();
}

} // namespace

void migrate(Database& database, std::span<const char* const> scripts, const QString& backupFolder)
{
    const size_t first = versionOf(database);
    for (size_t version = versionOf(database); version != scripts.size(); version = versionOf(database)) {
        if (version > scripts.size())
            throw DatabaseError{
                Tr::tr("This library was written by a newer version of Latchkey, and was left untouched.")};
        // Another process may migrate meanwhile, and its backup is then the true one.
        if (version == first && first != 0)
            copyDatabase(database, u"%1/library-version-%2.sqlite"_s.arg(backupFolder, QString::number(version)),
                         [&] { return versionOf(database) == version; });
        Transaction transaction(database);
        if (versionOf(database) != version)
            continue;
        database.runScript(scripts[version]);
        database.runScript(("PRAGMA user_version = " + QByteArray::number(qint64(version) + 1)).constData());
        transaction.commit();
    }
}

} // namespace latchkey::library
