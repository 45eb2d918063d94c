#pragma once

#include "core/http/Message.h"

#include <optional>

namespace latchkey::http {

/// A parameter of the `WWW-Authenticate` header, of whichever challenge has it.
QString challengeParameter(const Response& response, const QString& name);

/// Whether the header has a challenge of this scheme.
bool hasChallenge(const Response& response, const QString& scheme);

/// For how many seconds `Cache-Control` lets the response be used, if it says.
std::optional<qint64> maxAge(const Response& response);

/// For how many more seconds the response is fresh, by `Cache-Control` or else `Expires`, less its `Age`.
qint64 freshness(const Response& response);

/// The target of the `Link` header's entry with this relation, made absolute. Empty if there is none.
QUrl linkTarget(const Response& response, const QString& relation);

} // namespace latchkey::http
