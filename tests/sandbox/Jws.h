#pragma once

#include "tests/sandbox/Message.h"

#include <optional>

namespace latchkey::sandbox {

struct Jws {
    QJsonObject header;
    QJsonObject claims;
    /// Of the key in the header.
    QString thumbprint;
};

/// Nothing unless it is signed by the Ed25519 key in its own header.
std::optional<Jws> verifyJws(const QByteArray& compact);

/// An Ed25519 key as a private JWK.
QJsonObject makeKey();
QString didOf(const QJsonObject& jwk);

QString base64Url(const QByteArray& bytes);
QString sha256Url(const QByteArray& bytes);

} // namespace latchkey::sandbox
