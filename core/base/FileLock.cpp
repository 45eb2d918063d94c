#include "core/base/FileLock.h"

#include <sys/file.h>

namespace latchkey {

FileLock::FileLock(const QString& path) : m_file(path)
{
    std::ignore = m_file.open(QIODevice::Append);
}

bool FileLock::tryLock() const
{
    return flock(m_file.handle(), LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK;
}

void FileLock::lock() const
{
    while (flock(m_file.handle(), LOCK_EX) != 0 && errno == EINTR)
        continue;
}

} // namespace latchkey
