#include "core/base/Scope.h"

namespace latchkey {

void Scope::start(Task<> task)
{
    m_tasks.remove_if([](const Task<>& started) { return !started.isRunning(); });
    if (task.isRunning())
        m_tasks.push_back(std::move(task));
}

} // namespace latchkey
