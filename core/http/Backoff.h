#pragma once

#include "core/base/Clock.h"
#include "core/http/Message.h"

#include <QHash>

namespace latchkey::http {

struct Wait {
    QDateTime until;
    /// How many times in a row the origin has asked for one.
    int strikes = 0;
};

/// Where waits outlive the process.
class WaitStore {
public:
    virtual ~WaitStore() = default;
    virtual Wait load(const QString& origin) = 0;
    virtual void save(const QString& origin, const Wait& wait) = 0;
};

/// Keeps a whole origin waiting once it has asked for that, or one kind of request that has spent its allowance.
class Backoff {
public:
    static constexpr qint64 longestWaitSeconds = 24 * 3600;

    Backoff(const Clock& clock, WaitStore* store) : m_clock(clock), m_store(store) {}

    /// Invalid when it may be sent now. A step of a login waits only where its own endpoint has asked for that.
    QDateTime waitFor(const Request& request);

    /// Takes note of a response, and returns the end of the wait if it asks for one.
    QDateTime note(const Request& request, const Response& response);

private:
    QDateTime waitOf(const QString& origin);
    Wait current(const QString& origin);
    void remember(const QString& origin, const Wait& wait);

    const Clock& m_clock;
    WaitStore* m_store;
    QHash<QString, Wait> m_waits;
};

} // namespace latchkey::http
