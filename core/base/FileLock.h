#pragma once

#include <QFile>

namespace latchkey {

/// An exclusive lock that the kernel lets go of when its holder dies. Unlike a `QLockFile` it holds no data, so neither
/// a kill nor a full disk can leave one that looks taken. Where the file cannot be made, it is always granted.
class FileLock {
public:
    explicit FileLock(const QString& path);

    bool tryLock() const;
    /// Blocks the thread.
    void lock() const;

private:
    QFile m_file;
};

} // namespace latchkey
