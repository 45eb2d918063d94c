#pragma once

#include "core/base/Result.h"
#include "core/base/Task.h"
#include "core/library/tables/FolderFileTable.h"

#include <QDir>

namespace latchkey::sync {

/// What lies in the sync folder. Hidden files and folders are the mirroring program's.
struct Listing {
    /// Those that are named as ours are, newest first.
    QList<library::FolderFile> files;
    QStringList foreign;
};

// The folder may be on a slow disk, so these run on a worker.
Task<Result<Listing>> listFolder(QDir folder);
Task<Result<QByteArray>> readStart(QString path, qint64 size);

/// It says nothing.
QString newFileName();
library::FolderFile describeFile(const QFileInfo& info);

} // namespace latchkey::sync
