#pragma once

#include "core/access/website/Cookies.h"
#include "core/login/Logins.h"

namespace latchkey::login {

/// A feed has one login, so this is for a public feed that offers no other.
bool mayLogInToWebsite(const library::FeedRecord& feed);

/// Where to log in for `page`, or for the feed's own website if that is empty. It is an origin with HTTPS.
Result<QUrl> websiteOf(const library::FeedRecord& feed, const QString& page);

Task<Result<>> logInToWebsite(Logins& logins, library::FeedRecord feed, QUrl site, access::Cookies cookies);

} // namespace latchkey::login
