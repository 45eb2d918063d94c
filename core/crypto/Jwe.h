#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"

namespace latchkey::crypto {

// Compact JWE with PBES2-HS512+A256KW and A256GCM (RFC 7516, RFC 7518).

bool isJwe(const QByteArray& file);
Result<QByteArray> encryptJwe(const QByteArray& plain, const Secret& passphrase);
Result<QByteArray> decryptJwe(const QByteArray& file, const Secret& passphrase);

} // namespace latchkey::crypto
