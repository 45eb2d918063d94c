#pragma once

#include <QStringView>

#include <optional>

#include <QJsonValue>

namespace latchkey::feed {

/// Seconds, from `3723`, `62:03`, `1:02:03.5`, `62 min`, `1h 2m` or `PT1H2M`.
std::optional<double> parseDuration(QStringView text);
/// The same from a number or a string.
std::optional<double> secondsIn(const QJsonValue& value);

/// "12:03" or "1:02:03".
QString clockTime(double seconds);

} // namespace latchkey::feed
