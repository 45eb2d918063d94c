#pragma once

#include <QString>

namespace latchkey::sandbox {

/// A whole web page around `body`, which is HTML.
QString page(const QString& title, const QString& body, const QString& head = {});

} // namespace latchkey::sandbox
