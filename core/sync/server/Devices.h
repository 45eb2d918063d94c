#pragma once

#include "core/sync/server/Server.h"
#include "core/sync/server/ServerState.h"

namespace latchkey::sync {

/// On gpodder.net, links each device that is new to the account with Latchkey's, and gives both the shows of both.
/// The server does not copy them itself, and AntennaPod never links.
Task<Result<>> welcomeDevices(Server& server, ServerState& state);

} // namespace latchkey::sync
