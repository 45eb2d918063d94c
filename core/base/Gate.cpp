#include "core/base/Gate.h"

#include "core/base/Completion.h"

#include <QCoreApplication>

#include <list>

namespace latchkey {

struct Gate::Queue {
    int freePlaces = 0;
    /// There is a gate for each feed, and an empty deque takes 600 bytes.
    std::list<std::weak_ptr<Ticket>> waiting;
};

struct Gate::Ticket {
    std::shared_ptr<Queue> queue;
    Completion<> turn;
    bool holdsPlace = false;

    ~Ticket()
    {
        if (!holdsPlace)
            return;
        while (!queue->waiting.empty()) {
            const auto next = queue->waiting.front().lock();
            queue->waiting.pop_front();
            if (!next)
                continue;
            next->holdsPlace = true;
            // Queued, because the owner of both tasks may be in the middle of destroying them.
            QMetaObject::invokeMethod(
                QCoreApplication::instance(), [turn = next->turn] { turn.resolve(); }, Qt::QueuedConnection);
            return;
        }
        ++queue->freePlaces;
    }
};

Gate::Gate(int places) : m_queue(std::make_shared<Queue>())
{
    m_queue->freePlaces = places;
}

Task<Gate::Permit> Gate::enter()
{
    const auto ticket = std::make_shared<Ticket>();
    ticket->queue = m_queue;
    if (m_queue->freePlaces > 0) {
        --m_queue->freePlaces;
        ticket->holdsPlace = true;
    } else {
        m_queue->waiting.push_back(ticket);
        co_await ticket->turn.wait();
    }
    co_return ticket;
}

} // namespace latchkey
