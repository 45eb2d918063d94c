#pragma once

#include "core/base/Task.h"

#include <list>

namespace latchkey {

/// Owns the tasks that nobody awaits. Declare it as the last member, so that they end before what they use.
class Scope {
public:
    void start(Task<> task);

    template <typename T>
    void start(Task<T> task)
    {
        start(dropResult(std::move(task)));
    }

    /// Ends every task. Not to be called from one of them.
    void cancel() { m_tasks.clear(); }

private:
    template <typename T>
    static Task<> dropResult(Task<T> task)
    {
        [[maybe_unused]] const T result = co_await task;
    }

    std::list<Task<>> m_tasks;
};

} // namespace latchkey
