#pragma once

#include "core/base/Completion.h"

#include <QCoreApplication>
#include <QThreadPool>

#include <sys/resource.h>
#include <unistd.h>

namespace latchkey {

/// For the rest of its life, this thread gets less of a busy processor than the window's. On Linux, `QThread`'s own
/// priorities do nothing but for the lowest, which would starve it.
inline void giveWayToOtherThreads()
{
    constexpr int niceness = 10;
    [[maybe_unused]] thread_local const int once = setpriority(PRIO_PROCESS, id_t(gettid()), niceness);
}

/// Runs `work` on `pool` and resumes on the main thread. The work runs to its end even if the task is dropped, so
/// it must own what it touches.
template <typename Work, typename T = std::invoke_result_t<Work&>>
Task<T> runOn(QThreadPool& pool, Work work)
{
    const Completion<T> finished;
    pool.start([finished, job = std::make_shared<Work>(std::move(work))] {
        auto deliver = [finished, result = std::make_shared<T>((*job)())] { finished.resolve(std::move(*result)); };
        QMetaObject::invokeMethod(QCoreApplication::instance(), std::move(deliver), Qt::QueuedConnection);
    });
    co_return co_await finished.wait();
}

} // namespace latchkey
