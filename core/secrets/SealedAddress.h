#pragma once

#include "core/crypto/SealKey.h"

namespace latchkey::secrets {

// A sealed address is `https://host/...#sealed=CIPHERTEXT`. Being an address itself, it can stand wherever the real
// one stood, in a column or in a link, and its host can be shown without the key.

QString sealAddress(const crypto::SealKey& key, const QString& address);
/// Marks a sealed enclosure that has no claim on the login.
QString asSecondHand(const QString& sealed);
bool isSecondHand(const QString& stored);
bool isSealed(const QString& stored);
std::optional<Secret> unsealAddress(const crypto::SealKey& key, const QString& stored);

/// `text` with each sealed address in it cut down to its origin and an ellipsis.
QString withoutSeals(QString text);

} // namespace latchkey::secrets
