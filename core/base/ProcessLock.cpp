#include "core/base/ProcessLock.h"

#include "core/base/Completion.h"
#include "core/base/FileLock.h"
#include "core/base/Tr.h"

namespace latchkey {

Task<Gate::Permit> lockAcrossProcesses(QDir folder, QString name)
{
    folder.mkpath(u"locks"_s);
    const auto lock = std::make_shared<FileLock>(folder.filePath(u"locks/"_s + name));
    while (!lock->tryLock())
        co_await delay(std::chrono::milliseconds(20));
    co_return lock;
}

} // namespace latchkey
