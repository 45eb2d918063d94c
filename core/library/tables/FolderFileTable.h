#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

struct FolderFile {
    /// The numbers are stored.
    enum class Kind { Others, OwnChanges, OwnSnapshot };

    QString name;
    Kind kind = Kind::Others;
    bool isRead = false;
    /// As it was when it was last found whole. A negative size stands for one that is due to be replaced.
    qint64 size = -1;
    qint64 modified = 0;
};

/// The files of the sync folder that this installation has written or read.
class FolderFileTable : public Table {
public:
    using Table::Table;

    QList<FolderFile> all() const;
    void put(const FolderFile& file);
    /// Notes it as read and whole, unless it is due to be replaced.
    void noteRead(const FolderFile& file);
    void remove(const QString& name);
    /// For when the library has dropped something that the files may still hold.
    void markAllUnread();
    /// Marks this installation's files as due to be replaced.
    void askForSnapshot();
};

} // namespace latchkey::library
