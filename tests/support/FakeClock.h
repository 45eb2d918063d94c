#pragma once

#include "core/base/Clock.h"

namespace latchkey::test {

/// Runs with the real clock, and can be put forward.
class FakeClock : public Clock {
public:
    QDateTime now() const override { return Clock::now().addSecs(m_ahead); }
    void advance(qint64 seconds) { m_ahead += seconds; }

private:
    qint64 m_ahead = 0;
};

} // namespace latchkey::test
