#include "core/base/Budget.h"

#include "core/base/Completion.h"

#include <QCoreApplication>
#include <QDeadlineTimer>

#include <map>

namespace latchkey {

namespace {

/// Whoever is beyond the limit may be waiting for a slow server, or for one of those that it holds up.
constexpr std::chrono::milliseconds patience(500);

} // namespace

struct Budget::Ledger : std::enable_shared_from_this<Ledger> {
    struct Waiter {
        qint64 bytes = 0;
        Completion<> turn;
    };

    qint64 free = 0;
    /// The share that may go beyond the limit, and until when.
    qint64 overdrawer = 0;
    QDeadlineTimer overdraftEnd;
    std::map<qint64, std::weak_ptr<Waiter>> waiting;
    bool isWatching = false;

    bool admits(qint64 share, qint64 bytes)
    {
        if (bytes <= free)
            return true;
        if (overdrawer != 0 && overdrawer != share && !overdraftEnd.hasExpired())
            return false;
        overdrawer = share;
        overdraftEnd.setRemainingTime(patience);
        return true;
    }

    void wake()
    {
        while (!waiting.empty()) {
            const auto waiter = waiting.begin()->second.lock();
            if (waiter && !admits(waiting.begin()->first, waiter->bytes))
                return watch();
            waiting.erase(waiting.begin());
            if (waiter)
                waiter->turn.resolve();
        }
    }

    void watch()
    {
        if (std::exchange(isWatching, true))
            return;
        QTimer::singleShot(patience, [self = shared_from_this()] {
            self->isWatching = false;
            self->wake();
        });
    }
};

Budget::Budget(qint64 limit) : m_ledger(std::make_shared<Ledger>())
{
    m_ledger->free = limit;
}

std::shared_ptr<Budget::Share> Budget::share()
{
    return std::make_shared<Share>(m_ledger, ++m_shares);
}

Budget::Share::~Share()
{
    if (m_held == 0)
        return;
    const auto giveBack = [ledger = m_ledger, number = m_number, held = m_held] {
        ledger->free += held;
        if (ledger->overdrawer == number)
            ledger->overdrawer = 0;
        ledger->wake();
    };
    QMetaObject::invokeMethod(QCoreApplication::instance(), giveBack, Qt::QueuedConnection);
}

Task<> Budget::Share::grow(qint64 bytes)
{
    const bool isBehind =
        m_ledger->overdrawer != m_number && !m_ledger->waiting.empty() && m_ledger->waiting.begin()->first < m_number;
    if (isBehind || !m_ledger->admits(m_number, bytes)) {
        const auto waiter = std::make_shared<Ledger::Waiter>();
        waiter->bytes = bytes;
        m_ledger->waiting[m_number] = waiter;
        m_ledger->watch();
        co_await waiter->turn.wait();
    }
    charge(bytes);
}

void Budget::Share::charge(qint64 bytes)
{
    m_held += bytes;
    m_ledger->free -= bytes;
}

} // namespace latchkey
