#include "core/library/Migrations.h"

#include "core/base/Tr.h"

#include <QDir>

namespace latchkey::library {

namespace {

size_t versionOf(Database& database)
{
    return database.column<qint64>("PRAGMA user_version").first();
}

void backUp(Database& database, const QString& folder, size_t version)
{
    const QString path = u"%1/library-version-%2.sqlite"_s.arg(folder, QString::number(version));
    const QString unfinished = u"%1.%2.part"_s.arg(path, QString::number(QCoreApplication::applicationPid()));
    QDir().mkpath(folder);
    QFile::remove(unfinished);
    const auto tidy = qScopeGuard([&] { QFile::remove(unfinished); });
    database.run("VACUUM INTO ?", unfinished);
    // Another process may have migrated meanwhile, and its backup is then the true one.
    if (versionOf(database) == version && std::rename(qUtf8Printable(unfinished), qUtf8Printable(path)) != 0)
        throw DatabaseError{Tr::tr("The library could not be backed up, so it was not upgraded.")};
}

} // namespace

void migrate(Database& database, std::span<const char* const> scripts, const QString& backupFolder)
{
    for (size_t version = versionOf(database); version != scripts.size(); version = versionOf(database)) {
        if (version > scripts.size())
            throw DatabaseError{
                Tr::tr("This library was written by a newer version of Latchkey, and was left untouched.")};
        if (version > 0)
            backUp(database, backupFolder, version);
        Transaction transaction(database);
        if (versionOf(database) != version)
            continue;
        database.runScript(scripts[version]);
        database.runScript(("PRAGMA user_version = " + QByteArray::number(qint64(version) + 1)).constData());
        transaction.commit();
    }
}

} // namespace latchkey::library
