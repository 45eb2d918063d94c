#pragma once

#include "core/base/Result.h"
#include "core/crypto/Jose.h"

#include <QStringList>

namespace latchkey::transfer {

// The document of Open Membership's portability format 1.0, apart from what its records mean.

/// Checks the checksum, then the type and the version. A signature that does not hold adds a warning.
Result<QJsonObject> readMembershipFile(const QByteArray& text, bool wasEncrypted, QStringList& warnings);

/// The canonical text with its checksum and, given a key, its signature.
QByteArray writeMembershipFile(QJsonObject document, const std::optional<crypto::SigningKey>& key);

/// The hosts of the records that section 9.3 allows in an encrypted file only.
QStringList needingEncryption(const QJsonObject& document);
/// Rule P1: fails if two publishers' records have a key, a token or a pseudonym in common.
Result<> checkUnlinkable(const QJsonObject& document);
/// The top-level members that the format does not define.
QJsonObject unknownMembersOf(QJsonObject document);

} // namespace latchkey::transfer
