#include "core/sync/folder/Listing.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/crypto/Bytes.h"

#include <QRegularExpression>

namespace latchkey::sync {

Task<Result<Listing>> listFolder(QDir folder)
{
    return runOn(*QThreadPool::globalInstance(), [path = folder.path()]() -> Result<Listing> {
        const QDir directory(path);
        if (!directory.exists() || !directory.isReadable())
            return Error{Cause::Storage,
                         Tr::tr("The sync folder %1 is missing or cannot be read. Nothing was deleted.").arg(path)};
        static const QRegularExpression ours(uR"(\A[0-9a-f]{32}\z)"_s);
        Listing listing;
        for (const QFileInfo& info : directory.entryInfoList(QDir::Files, QDir::Time)) {
            if (ours.match(info.fileName()).hasMatch())
                listing.files.append(describeFile(info));
            else
                listing.foreign.append(info.fileName());
        }
        return listing;
    });
}

Task<Result<QByteArray>> readStart(QString path, qint64 size)
{
    return runOn(*QThreadPool::globalInstance(), [path, size]() -> Result<QByteArray> {
        QFile file(path);
        if (!file.open(QIODevice::ReadOnly))
            return Error{file.exists() ? Cause::Storage : Cause::Gone, file.errorString() + u'.'};
        return file.read(std::min(size, file.size()));
    });
}

QString newFileName()
{
    return QString::fromLatin1(crypto::randomBytes(16).toHex());
}

library::FolderFile describeFile(const QFileInfo& info)
{
    return {.name = info.fileName(), .size = info.size(), .modified = info.lastModified().toMSecsSinceEpoch()};
}

} // namespace latchkey::sync
