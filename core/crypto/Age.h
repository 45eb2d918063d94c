#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"

#include <functional>
#include <optional>

namespace latchkey::crypto {

/// The header of an age file (age-encryption.org/v1) under a passphrase, with the file key that it wraps. Making or
/// unlocking one takes about a second, so neither belongs on the main thread.
class AgeKey {
public:
    static constexpr int workFactor = 18;
    /// A gigabyte of memory.
    static constexpr int workFactorLimit = 20;

    static Result<AgeKey> create(const Secret& passphrase);
    /// Fails with `Cause::LoginRequired` for a wrong passphrase.
    static Result<AgeKey> unlock(const QByteArray& file, const Secret& passphrase);

    /// Empty unless the file begins with one.
    static QByteArray headerOf(const QByteArray& file);
    /// For the keychain, so that the passphrase need not be worked through again.
    static std::optional<AgeKey> fromSecret(const Secret& encoded);
    Secret toSecret() const;
    const QByteArray& header() const { return m_header; }

    /// For a file with this very header.
    Result<QByteArray> decrypt(const QByteArray& file) const;
    QByteArray encrypt(const QByteArray& plain) const;

private:
    friend class AgeWriter;

    QByteArray m_header;
    QByteArray m_fileKey;
};

/// Encrypts piece by piece.
class AgeWriter {
public:
    AgeWriter(const AgeKey& key, std::function<void(const QByteArray&)> sink);

    void write(QByteArrayView plain);
    void finish();

private:
    std::function<void(const QByteArray&)> m_sink;
    QByteArray m_payloadKey;
    QByteArray m_waiting;
    quint64 m_chunks = 0;
};

/// Binary or armored.
bool isAge(const QByteArray& file);
Result<QByteArray> decryptAge(const QByteArray& file, const Secret& passphrase);

Error wrongPassphraseError();

} // namespace latchkey::crypto
