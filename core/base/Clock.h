#pragma once

#include <QDateTime>

namespace latchkey {

/// The wall clock. Tests derive from it to move time.
class Clock {
public:
    virtual ~Clock() = default;
    virtual QDateTime now() const { return QDateTime::currentDateTimeUtc(); }
};

} // namespace latchkey
