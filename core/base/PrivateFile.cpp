#include "core/base/PrivateFile.h"

#include "core/base/Tr.h"

#include <QFileInfo>

#include <cstdio>
#include <unistd.h>

namespace latchkey {

// On Linux a temporary file has no name until it is asked for one, so a kill leaves nothing behind.
PrivateFile::PrivateFile(const QString& path)
    : m_path(path), m_file(QFileInfo(path).absolutePath() + u"/.latchkey-XXXXXX"_s), m_failed(!m_file.open())
{}

void PrivateFile::write(const QByteArray& bytes)
{
    m_failed = m_failed || m_file.write(bytes) != bytes.size();
}

Result<> PrivateFile::commit()
{
    const auto failure = [this](const QString& reason) {
        return Error{Cause::Storage, Tr::tr("%1 cannot be written: %2.").arg(QFileInfo(m_path).fileName(), reason)};
    };
    if (m_failed || !m_file.flush())
        return failure(m_file.errorString());
    if (fsync(m_file.handle()) != 0 ||
        std::rename(QFile::encodeName(m_file.fileName()).constData(), QFile::encodeName(m_path).constData()) != 0)
        return failure(qt_error_string(errno));
    m_file.setAutoRemove(false);
    return Done();
}

Result<> writePrivateFile(const QString& path, const QByteArray& bytes)
{
    PrivateFile file(path);
    file.write(bytes);
    return file.commit();
}

} // namespace latchkey
