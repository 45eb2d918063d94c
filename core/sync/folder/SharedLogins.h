#pragma once

#include "core/access/Credentials.h"
#include "core/sync/FeedIndex.h"

namespace latchkey::sync {

/// A personal address, a password or a PodPass token. The sharing policy wants a device key for each installation, and
/// a refresh token that rotates can have only one holder.
bool isShareable(const library::FeedRecord& feed);

/// What another machine needs to offer Connect. With a credential that may be shared, also what it needs to log in.
QJsonObject describeLogin(const library::FeedRecord& feed, const access::Credential* credential);
/// For a feed that has no login here.
void takeDescription(library::FeedRecord& feed, const QJsonObject& login);
bool holdsCredential(const QJsonObject& login);

struct LoginOffer {
    FeedId feed = 0;
    QJsonObject login;
    /// The feed's `login` field, which is stored only once the login is.
    library::Stamped<QJsonValue> field;
};

/// Says whether the feed's login has changed.
Task<Result<bool>> takeLogin(library::Library& library, access::Credentials& credentials, LoginOffer offer);

/// Names the personal feeds, whose addresses only the keychain has.
Task<Result<>> namePersonalFeeds(library::Library& library, access::Credentials& credentials);

} // namespace latchkey::sync
