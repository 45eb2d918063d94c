#include "core/library/tables/FolderFileTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QList<FolderFile> FolderFileTable::all() const
{
    QList<FolderFile> files;
    for (Rows rows = m_database.query("SELECT kind, name, is_read, size, modified FROM folder_files"); rows.next();) {
        FolderFile& file = files.emplaceBack(FolderFile{.kind = FolderFile::Kind(rows.value<int>())});
        rows.read(file.name, file.isRead, file.size, file.modified);
    }
    return files;
}

void FolderFileTable::put(const FolderFile& file)
{
    m_database.run("INSERT OR REPLACE INTO folder_files VALUES (?, ?, ?, ?, ?)", file.name, int(file.kind), file.isRead,
                   file.size, file.modified);
}

void FolderFileTable::noteRead(const FolderFile& file)
{
    m_database.run("INSERT INTO folder_files VALUES (?1, 0, 1, ?2, ?3)"
                   " ON CONFLICT DO UPDATE SET is_read = 1, size = iif(size < 0, size, ?2), modified = ?3",
                   file.name, file.size, file.modified);
}

void FolderFileTable::askForSnapshot()
{
    m_database.run("UPDATE folder_files SET size = -1 WHERE kind != 0");
}

void FolderFileTable::remove(const QString& name)
{
    m_database.run("DELETE FROM folder_files WHERE name = ?", name);
}

void FolderFileTable::markAllUnread()
{
    m_database.run("UPDATE folder_files SET is_read = 0");
}

} // namespace latchkey::library
