#include "core/library/Backups.h"

#include "core/base/FileLock.h"
#include "core/base/Tr.h"
#include "core/library/Database.h"

#include <QDirIterator>
#include <QLocale>
#include <QScopeGuard>

#include <unistd.h>

namespace latchkey::library {

namespace {

/// Only what SQLite calls damage counts: a file that is busy or cannot be read may be perfectly sound.
bool isDamaged(const QString& path, bool looksAtEveryPage)
{
    try {
        Database database(path);
        database.leaveAsItIs();
        database.query("SELECT count(*) FROM sqlite_schema").next();
        return looksAtEveryPage && database.column<QString>("PRAGMA quick_check(1)").value(0) != u"ok";
    } catch (const DatabaseError& error) {
        return error.isDamage;
    }
}

bool syncAndRename(const QString& from, const QString& to)
{
    QFile file(from);
    return file.open(QIODevice::ReadOnly) && fsync(file.handle()) == 0 &&
           std::rename(QFile::encodeName(from).constData(), QFile::encodeName(to).constData()) == 0;
}

} // namespace

void copyDatabase(Database& database, const QString& path, const std::function<bool()>& isStillWanted)
{
    const QDir folder = QFileInfo(path).dir();
    folder.mkpath(u"."_s);
    const FileLock copying(folder.filePath(u".lock"_s));
    copying.lock();
    const QString unfinished = folder.filePath(u".unfinished"_s);
    const auto tidy = [&] {
        QFile::remove(unfinished);
        QFile::remove(unfinished + u"-journal"_s);
    };
    tidy();
    const auto tidyAfterwards = qScopeGuard(tidy);
    database.run("VACUUM INTO ?", unfinished);
    if (isStillWanted() && !syncAndRename(unfinished, path))
        throw DatabaseError{Tr::tr("The library could not be backed up.")};
}

bool Backups::isDue(const QDateTime& now) const
{
    const QFileInfo library(libraryPath());
    const bool isSmall = library.size() < smallSize;
    const QDateTime last = latest();
    const QDateTime since = last.isValid() || isSmall ? last : library.birthTime();
    return !since.isValid() || std::abs(since.secsTo(now)) >= (isSmall ? 3600 : 24 * 3600);
}

void Backups::make(Database& database, const QDateTime& now) const
{
    copyDatabase(database, u"%1/library-%2.sqlite"_s.arg(folder(), now.date().toString(Qt::ISODate)),
                 [] { return true; });
    for (const QFileInfo& old : copies().mid(daysKept))
        QFile::remove(old.filePath());
}

void Backups::deleteAll() const
{
    QDir(folder()).removeRecursively();
}

void Backups::overwriteInDamaged(const QList<Secret>& secrets) const
{
    constexpr qsizetype shortestSecret = 8;
    for (QDirIterator files(m_folder.filePath(u"damaged"_s), QDir::Files, QDirIterator::Subdirectories);
         files.hasNext();) {
        QFile file(files.next());
        uchar* bytes = !secrets.isEmpty() && file.open(QIODevice::ReadWrite) ? file.map(0, file.size()) : nullptr;
        const QByteArrayView whole(bytes, bytes ? file.size() : 0);
        for (const Secret& secret : secrets) {
            const QByteArray sought = secret.reveal().toUtf8();
            for (qsizetype at = 0; sought.size() >= shortestSecret && (at = whole.indexOf(sought, at)) >= 0;
                 at += sought.size())
                std::fill_n(bytes + at, sought.size(), '-');
        }
    }
}

QDateTime Backups::latest() const
{
    return copies().value(0).lastModified();
}

void Backups::suspectDamage() const
{
    std::ignore = QFile(markPath()).open(QIODevice::WriteOnly);
}

Result<> Backups::check(const QDateTime& now) const
{
    const QFileInfo library(libraryPath());
    const bool isSuspect = QFile::exists(markPath());
    if (library.exists()) {
        // SQLite would take a file that was cut to nothing for a new one.
        const bool isBad = library.size() == 0 ? latest().isValid()
                                               : isDamaged(libraryPath(), isSuspect || library.size() < smallSize);
        if (!isBad) {
            QFile::remove(markPath());
            return Done();
        }
        if (auto moved = setAside(now); !moved)
            return moved;
    } else if (!isSuspect) {
        return Done();
    }
    const QDateTime last = latest();
    const QString offer =
        last.isValid() ? Tr::tr("The latest backup is from %1.").arg(QLocale().toString(last, QLocale::ShortFormat))
                       : Tr::tr("There is no backup.");
    return Error{Cause::Damaged,
                 Tr::tr("The library was damaged, and has been set aside in %1.").arg(m_folder.filePath(u"damaged"_s)) +
                     u' ' + offer};
}

Result<> Backups::setAside(const QDateTime& now) const
{
    const QString stem = u"damaged/"_s + now.toUTC().toString(u"yyyy-MM-dd-HHmmss");
    QString place = stem;
    for (int number = 2; m_folder.exists(place); ++number)
        place = stem + u'-' + QString::number(number);
    suspectDamage();
    bool isMoved = m_folder.mkpath(place) && QFile::exists(markPath());
    // The log goes first, so that it is never left beside another database.
    for (const QString& name :
         {u"library.sqlite-wal"_s, u"library.sqlite-shm"_s, u"library.sqlite-journal"_s, u"library.sqlite"_s})
        isMoved = isMoved && (!m_folder.exists(name) ||
                              QFile::rename(m_folder.filePath(name), m_folder.filePath(place + u'/' + name)));
    if (!isMoved)
        return Error{Cause::Storage,
                     Tr::tr("The library is damaged, and could not be set aside. It was left as it is.")};
    return Done();
}

Result<> Backups::checkAwaitsRecovery() const
{
    if (QFile::exists(libraryPath()))
        return Error{Cause::Refused, Tr::tr("The library is not known to be damaged, so it was left as it is.")};
    return Done();
}

Result<QDateTime> Backups::restore() const
{
    const FileLock opening(openingLockPath());
    opening.lock();
    if (const auto awaits = checkAwaitsRecovery(); !awaits)
        return awaits.error();
    const QString unfinished = libraryPath() + u".restoring"_s;
    for (const QFileInfo& copy : copies()) {
        if (copy.size() == 0 || isDamaged(copy.filePath(), true))
            continue;
        try {
            QFile::remove(unfinished);
            Database(copy.filePath()).run("VACUUM INTO ?", unfinished);
            // A keychain entry that was to go then may have come into use again since.
            Database(unfinished).run("DELETE FROM stale_secrets");
        } catch (const DatabaseError& error) {
            return Error{Cause::Storage, error.message};
        }
        if (!syncAndRename(unfinished, libraryPath()))
            return Error{Cause::Storage, Tr::tr("The backup could not be put in place.")};
        return copy.lastModified();
    }
    return Error{Cause::NotFound, Tr::tr("There is no sound backup.")};
}

Result<> Backups::startEmpty() const
{
    auto awaits = checkAwaitsRecovery();
    if (!awaits)
        return awaits;
    // The new library's copies would push the old one's out.
    const QString kept = m_folder.filePath(u"damaged/backups-"_s + latest().toUTC().toString(u"yyyy-MM-dd-HHmmss"));
    QDir().rename(folder(), kept);
    QFile::remove(markPath());
    return awaits;
}

QFileInfoList Backups::copies() const
{
    return QDir(folder()).entryInfoList({u"library-*.sqlite"_s}, QDir::Files, QDir::Time);
}

} // namespace latchkey::library
