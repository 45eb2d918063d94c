#pragma once

#include "core/base/Result.h"

namespace latchkey::http {

bool isGzip(QByteArrayView bytes);
/// Its two bytes of header can also begin a text.
bool mayBeZlib(QByteArrayView bytes);

/// Inflates gzip or zlib data. Fails with `Cause::TooLarge` as soon as the output passes `limit`.
Result<QByteArray> gunzip(const QByteArray& packed, qint64 limit);

} // namespace latchkey::http
