#pragma once

#include "core/base/Task.h"

#include <memory>

namespace latchkey {

/// Lets a limited number of coroutines through at a time, in the order in which they came.
class Gate {
public:
    /// Holds a place for as long as it lives.
    using Permit = std::shared_ptr<void>;

    explicit Gate(int places = 1);

    Task<Permit> enter();

private:
    struct Queue;
    struct Ticket;

    std::shared_ptr<Queue> m_queue;
};

} // namespace latchkey
