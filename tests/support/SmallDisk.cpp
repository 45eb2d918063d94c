#include "tests/support/SmallDisk.h"

#include "tests/support/Programs.h"

#include <QFile>
#include <QStorageInfo>

namespace latchkey::test {

SmallDisk::SmallDisk(int megabytes)
{
    m_isMounted =
        hasOnlyLoopback() &&
        runProgram("mount", {"-t", "tmpfs", "-o", QString("size=%1m").arg(megabytes), "small", path()}).status == 0;
}

SmallDisk::~SmallDisk()
{
    if (m_isMounted)
        runProgram("umount", {"--lazy", path()});
}

void SmallDisk::fill(qint64 bytesToLeave)
{
    free();
    QFile ballast(m_folder.filePath("ballast"));
    if (m_isMounted && ballast.open(QIODevice::WriteOnly))
        ballast.write(QByteArray(std::max<qint64>(0, QStorageInfo(path()).bytesAvailable() - bytesToLeave), 'x'));
}

void SmallDisk::free()
{
    QFile::remove(m_folder.filePath("ballast"));
}

} // namespace latchkey::test
