#pragma once

#include "core/base/Secret.h"

#include <optional>

namespace latchkey::crypto {

/// AES-256-SIV (RFC 5297). Equal texts seal alike, so a refresh that changes nothing writes nothing.
class SealKey {
public:
    static SealKey generate();
    static std::optional<SealKey> fromSecret(const Secret& encoded);
    Secret toSecret() const;

    /// The 16-byte tag, then the ciphertext. `plain` must not be empty.
    QByteArray seal(const QByteArray& plain) const;
    std::optional<QByteArray> open(const QByteArray& sealed) const;

private:
    explicit SealKey(QByteArray key) : m_key(std::move(key)) {}

    QByteArray m_key;
};

} // namespace latchkey::crypto
