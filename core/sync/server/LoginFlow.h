#pragma once

#include "core/sync/server/Server.h"

#include <functional>

namespace latchkey::sync {

using PageOpener = std::function<Result<>(const QUrl&)>;

/// Nextcloud's Login Flow v2: the user logs in in the browser, and Latchkey gets a password of its own.
Task<Result<Account>> runLoginFlow(http::Client& client, QString server, PageOpener open);

} // namespace latchkey::sync
