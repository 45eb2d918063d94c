#pragma once

#include <QDateTime>
#include <QTimeZone>

namespace latchkey {

/// What the functions of `QDateTime` take for UTC. Qt 6.5 brought the one spelling, and 6.9 deprecates the other.
#if QT_VERSION >= QT_VERSION_CHECK(6, 5, 0)
constexpr auto utc = QTimeZone::UTC;
#else
constexpr auto utc = Qt::UTC;
#endif

} // namespace latchkey
