#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"

namespace latchkey::app {

/// Reads a file, or standard input for `-`.
Result<QByteArray> readInput(const QString& path, qint64 limit);
/// The same as text, without its byte-order mark and one trailing newline.
Result<Secret> readSecret(const QString& path);

} // namespace latchkey::app
