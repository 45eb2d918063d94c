#pragma once

#include <QString>

namespace latchkey::feed {

/// `reference` made absolute. One that is absolute already keeps its spelling, since it may be signed.
QString resolveAddress(const QString& base, const QString& reference);

bool isWebAddress(QStringView address);

} // namespace latchkey::feed
