#pragma once

#include "core/base/Result.h"
#include "core/http/Message.h"

namespace latchkey::http {

constexpr const char* acceptedEncodings = "gzip, br, zstd";

/// Inflates gzip or zlib data, up to `limit`.
Result<QByteArray> gunzip(const QByteArray& packed, qint64 limit);

/// Whether `unpacked` may have anything to do.
bool seemsPacked(const Response& response, Request::Content content);

/// The body without its packing. Fails with `Cause::TooLarge` as soon as the output passes `limit`.
Result<QByteArray> unpacked(const Response& response, Request::Content content, qint64 limit);

} // namespace latchkey::http
