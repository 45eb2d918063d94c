#pragma once

#include "core/base/Result.h"

namespace latchkey::http {

/// Inflates gzip or zlib data. Fails with `Cause::TooLarge` as soon as the output passes `limit`.
Result<QByteArray> gunzip(const QByteArray& packed, qint64 limit);

} // namespace latchkey::http
