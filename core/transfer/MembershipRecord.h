#pragma once

#include "core/access/membership/Issuing.h"

namespace latchkey::transfer {

// Between a login and a membership record of the portability format.

/// What the reference harness writes, and demands, for a time that is not known.
constexpr QLatin1StringView unknownTime("0001-01-01T00:00:00Z");

/// Whether the format has a shape for this feed's login.
bool isPortable(const library::FeedRecord& feed);

/// What the login was imported from, if it was, with whatever has changed since.
QJsonObject toRecord(const access::Login& login, const std::optional<crypto::SigningKey>& deviceKey);

/// Enough of a feed to find the record's publisher by. Its address is redacted if it is a secret.
Result<library::FeedRecord> feedOfRecord(const QJsonObject& record);
/// With the record's device key as its trial key.
Result<access::Credential> credentialOfRecord(const QJsonObject& record);

} // namespace latchkey::transfer
