#pragma once

#include "core/crypto/SealKey.h"

#include <QUrl>

namespace latchkey::secrets {

// A sealed address is `https://host/...#sealed=CIPHERTEXT`. Being an address itself, it can stand wherever the real
// one stood, in a column or in a link, and its host can be shown without the key.

/// `shown` gives the origin that stands in front.
QString sealAddress(const crypto::SealKey& key, const QString& address, const QUrl& shown);
/// Marks a sealed enclosure that has no claim on the login.
QString asSecondHand(const QString& sealed);
bool isSecondHand(const QString& stored);
bool isSealed(const QString& stored);
std::optional<Secret> unsealAddress(const crypto::SealKey& key, const QString& stored);

/// `text` with what one key sealed in it sealed by the other.
QString resealed(const QString& text, const crypto::SealKey& from, const crypto::SealKey& to);

/// `text` with each sealed address in it cut down to its origin and an ellipsis.
QString withoutSeals(QString text);

} // namespace latchkey::secrets
