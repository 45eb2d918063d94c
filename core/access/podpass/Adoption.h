#pragma once

#include "core/access/podpass/Identity.h"
#include "core/http/Client.h"

namespace latchkey::access::podpass {

/// Trades the token of the show at `sourceFeed` for an identity at the show whose public feed `destinationFeed`
/// names `endpoint`. Adoption is not recursive, so the result lists no compatible feeds.
Task<Result<Identity>> requestAdoption(http::Client& client, QString sourceFeed, Secret token, QUrl destinationFeed,
                                       QUrl endpoint);

} // namespace latchkey::access::podpass
