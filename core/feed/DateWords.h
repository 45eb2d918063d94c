#pragma once

#include <QTimeZone>

#include <optional>

namespace latchkey::feed {

/// From 1, in English and some twenty other languages. Zero for any other word.
int monthNamed(QStringView word);

/// Minutes east of UTC.
std::optional<int> zoneNamed(QStringView word);

/// A zone whose offset depends on the date, as in "Europe/Brussels" or "ET". Invalid for any other name.
QTimeZone regionNamed(QStringView name);

} // namespace latchkey::feed
