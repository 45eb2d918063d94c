#include "core/base/ProcessLock.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"

#include <QFile>

#include <sys/file.h>

namespace latchkey {

Task<Gate::Permit> lockAcrossProcesses(QDir folder, QString name)
{
    // The kernel lets go of this kind of lock when its holder is killed, and making one writes no data to a full disk.
    folder.mkpath(u"locks"_s);
    const auto file = std::make_shared<QFile>(folder.filePath(u"locks/"_s + name));
    if (file->open(QIODevice::WriteOnly | QIODevice::Append)) {
        while (flock(file->handle(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK)
            co_await delay(std::chrono::milliseconds(20));
    }
    co_return file;
}

} // namespace latchkey
