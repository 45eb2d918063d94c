#pragma once

#include <QByteArray>

#include <optional>

namespace latchkey::crypto {

QByteArray randomBytes(int count);
QByteArray sha256(QByteArrayView bytes);

/// The first 64 bits of the SHA-256: a key to look a text up by, without storing the text.
qint64 shortDigest(QByteArrayView bytes);

/// Bitcoin's alphabet, as multibase uses it.
QByteArray toBase58(const QByteArray& bytes);
std::optional<QByteArray> fromBase58(const QByteArray& text);

QByteArray toBase64Url(const QByteArray& bytes);
std::optional<QByteArray> fromBase64Url(const QByteArray& text);

} // namespace latchkey::crypto
