#pragma once

#include <QTemporaryDir>

namespace latchkey::test {

/// A real file system of a few megabytes, in the test session's own mount namespace.
class SmallDisk {
public:
    explicit SmallDisk(int megabytes);
    ~SmallDisk();

    /// False where the system allows no such namespace.
    bool exists() const { return m_isMounted; }
    QString path() const { return m_folder.path(); }
    /// Takes all the room but this much.
    void fill(qint64 bytesToLeave = 0);
    void free();

private:
    QTemporaryDir m_folder;
    bool m_isMounted = false;
};

} // namespace latchkey::test
