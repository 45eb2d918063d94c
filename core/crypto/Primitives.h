#pragma once

#include <QByteArray>

#include <optional>

namespace latchkey::crypto {

// Thin covers of OpenSSL, for the envelopes in this folder.

enum class Aead { ChaCha20Poly1305, Aes256Gcm };

constexpr int aeadTagSize = 16;

/// The ciphertext, then the tag. The nonce has 12 bytes.
QByteArray aeadSeal(Aead cipher, const QByteArray& key, const QByteArray& nonce, QByteArrayView plain,
                    QByteArrayView associated = {});
std::optional<QByteArray> aeadOpen(Aead cipher, const QByteArray& key, const QByteArray& nonce, QByteArrayView sealed,
                                   QByteArrayView associated = {});

/// AES-256 key wrap (RFC 3394), in either direction. Nothing if unwrapping finds the key wrong.
std::optional<QByteArray> keyWrap(const QByteArray& wrappingKey, const QByteArray& key, bool wraps);

/// As HLS uses it. Nothing if the key, the vector or the padding is wrong.
std::optional<QByteArray> decryptAes128Cbc(const QByteArray& key, const QByteArray& iv, QByteArrayView sealed);

// Each gives 32 bytes.
QByteArray hkdfSha256(const QByteArray& key, const QByteArray& salt, const QByteArray& info);
QByteArray hmacSha256(const QByteArray& key, QByteArrayView message);
QByteArray pbkdf2Sha512(const QByteArray& password, const QByteArray& salt, int iterations);
/// Nothing if there is not enough memory.
std::optional<QByteArray> scrypt(const QByteArray& password, const QByteArray& salt, int workFactor);

bool equalInConstantTime(const QByteArray& a, const QByteArray& b);

} // namespace latchkey::crypto
