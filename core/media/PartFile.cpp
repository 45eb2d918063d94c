#include "core/media/PartFile.h"

#include "core/base/Tr.h"

#include <sys/file.h>
#include <unistd.h>

#include <QCryptographicHash>

namespace latchkey::media {

namespace {

Error diskError(int code = errno)
{
    if (code == ENOSPC || code == EDQUOT)
        return {Cause::Storage, Tr::tr("The disk is full, so the download has paused.")};
    return {Cause::Storage, Tr::tr("The download could not be saved: %1.").arg(qt_error_string(code))};
}

} // namespace

PartFile::~PartFile()
{
    if (!m_isLocked || (m_file.size() > 0 && QFileInfo(notePath()).size() > 0))
        return;
    QFile::remove(notePath());
    QFile::remove(m_file.fileName());
}

Result<> PartFile::lock()
{
    if (!QFileInfo(m_file).dir().mkpath(u"."_s) || !m_file.open(QIODevice::Append | QIODevice::Unbuffered))
        return diskError();
    m_isLocked = flock(m_file.handle(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
    if (!m_isLocked)
        return Error{Cause::InUse, Tr::tr("This episode is already being downloaded.")};
    return Done();
}

Result<qint64> PartFile::resume(const QByteArray& version)
{
    QFile note(notePath());
    if (!note.open(QIODevice::ReadWrite | QIODevice::Unbuffered))
        return diskError();
    // The server's words may hold a secret. Version 0.1.0 noted them as they were.
    const QByteArray digest =
        version.isEmpty() ? version : QCryptographicHash::hash(version, QCryptographicHash::Sha256).toHex();
    if (!version.isEmpty() && QByteArrayList{digest, version}.contains(note.readAll()))
        return m_file.size();
    // In this order, no crash leaves old bytes under a new note.
    if (!m_file.resize(0) || !note.resize(0) || !note.seek(0) || note.write(digest) != digest.size())
        return diskError();
    return 0;
}

Result<> PartFile::append(const QByteArray& bytes)
{
    if (m_file.write(bytes) != bytes.size())
        return diskError();
    return Done();
}

Result<> PartFile::sync()
{
    if (fsync(m_file.handle()) != 0)
        return diskError();
    return Done();
}

Result<QString> PartFile::finish(const QDir& folder, const QString& name, const QString& ending)
{
    if (!folder.mkpath(u"."_s))
        return diskError();
    for (int number = 1;; ++number) {
        const QString path = folder.filePath(name + (number == 1 ? QString() : u" (%1)"_s.arg(number)) + ending);
        if (QFile::rename(m_file.fileName(), path)) {
            QFile::remove(notePath());
            m_isLocked = false;
            return path;
        }
        if (const int code = errno; !QFile::exists(path))
            return diskError(code);
    }
}

void PartFile::discard(const QString& path)
{
    if (PartFile part(path); QFile::exists(path) && part.lock())
        part.m_file.resize(0);
}

} // namespace latchkey::media
