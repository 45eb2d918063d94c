#pragma once

#include "core/http/Client.h"

namespace latchkey::sync {

/// The address of the Google Reader API, from that of any page of the site. No password is sent in looking for it.
Task<Result<QString>> findReaderApi(http::Client& client, QString typed);

bool isFreshRss(const QString& api);
Error apiSwitchedOffError(const QString& api);

} // namespace latchkey::sync
