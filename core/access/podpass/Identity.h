#pragma once

#include "core/base/Result.h"
#include "core/base/Secret.h"
#include "core/library/Records.h"

namespace latchkey::access::podpass {

constexpr qsizetype messageSizeLimit = 256 * 1024;

/// An identity payload that has been checked.
struct Identity {
    Secret token;
    Secret feedAddress;
    QList<library::CompatibleFeed> compatible;
};

/// Reads what a page posted. A message for some other action is no error, and gives nothing.
/// `source` is the public feed, which limits where the payload may lead.
Result<std::optional<Identity>> parseMessage(const QByteArray& message, const QUrl& source);

/// Reads the payload itself, as an adopt endpoint returns it.
Result<Identity> parsePayload(const QJsonObject& payload, const QUrl& source);

} // namespace latchkey::access::podpass
