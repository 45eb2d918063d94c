#pragma once

#include "core/access/Credentials.h"
#include "core/http/Client.h"

namespace latchkey::refresh {

/// Fetches the discovery document if it is due, and with it, or if `asksStanding`, what the publisher says of the
/// listener's membership. Neither is needed to read the feed, so a failure only shows beside it.
Task<> updateMembership(library::Library& library, access::Credentials& credentials, http::Client& client,
                        library::FeedRecord feed, QDateTime now, bool asksStanding);

} // namespace latchkey::refresh
