#pragma once

#include <QDateTime>

namespace latchkey::feed {

/// Reads RFC 822, ISO 8601 and the many near misses of both. The result is UTC, or invalid. No zone means UTC.
QDateTime parseDate(QStringView text);

} // namespace latchkey::feed
