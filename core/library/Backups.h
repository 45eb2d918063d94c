#pragma once

#include "core/base/Result.h"

#include <QDir>

namespace latchkey::library {

class Database;

/// The copies of a library in `backups/`, and the way back from a damaged one, which is kept in `damaged/`.
class Backups {
public:
    static constexpr int daysKept = 3;
    /// Below this size, checking or copying a library takes no time that anybody would notice.
    static constexpr qint64 smallSize = 8'000'000;

    explicit Backups(const QDir& dataFolder) : m_folder(dataFolder) {}

    QString libraryPath() const { return m_folder.filePath(QStringLiteral("library.sqlite")); }
    /// Held while the library is opened or put back.
    QString openingLockPath() const { return m_folder.filePath(QStringLiteral("library.lock")); }
    QString folder() const { return m_folder.filePath(QStringLiteral("backups")); }

    /// Once a day, and for a small library once an hour.
    bool isDue(const QDateTime& now) const;
    /// Replaces that day's copy, and deletes the oldest. Throws what the database throws.
    void make(Database& database, const QDateTime& now) const;
    void deleteAll() const;
    /// Byte by byte, since SQLite cannot be trusted with those files.
    void overwriteInDamaged(const QList<Secret>& secrets) const;
    /// When the newest copy was made. Invalid if there is none.
    QDateTime latest() const;

    /// Has the whole file checked before it is next opened.
    void suspectDamage() const;
    /// Sets a damaged library aside. From then on it fails with `Cause::Damaged`, until one of the next two is done.
    Result<> check(const QDateTime& now) const;
    /// Puts the newest sound copy in the library's place, and says when that was made.
    Result<QDateTime> restore() const;
    Result<> startEmpty() const;

private:
    QString markPath() const { return m_folder.filePath(QStringLiteral("library.damaged")); }
    QFileInfoList copies() const;
    Result<> checkAwaitsRecovery() const;
    Result<> setAside(const QDateTime& now) const;

    QDir m_folder;
};

/// Writes a copy that has its name only once it is whole and on disk, and only if `isStillWanted` then.
void copyDatabase(Database& database, const QString& path, const std::function<bool()>& isStillWanted);

} // namespace latchkey::library
