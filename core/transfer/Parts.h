#pragma once

#include "core/login/KeyRotation.h"
#include "core/login/MemberLogin.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/Removal.h"
#include "core/refresh/Subscriber.h"

namespace latchkey::transfer {

/// What moving a library touches, which is most of the core.
struct Parts {
    library::Library& library;
    const Clock& clock;
    http::Client& client;
    access::Sessions& sessions;
    access::Credentials& credentials;
    access::Wallet& wallet;
    refresh::FeedLoader& loader;
    refresh::Refresher& refresher;
    refresh::Subscriber& subscriber;
    refresh::Removal& removal;
    login::Logins& logins;
    login::MemberLogin& members;
    login::KeyRotation& keyRotation;
};

/// A failure that says nothing about what was asked for, so that asking again later makes sense.
inline bool isPassing(const Error& error)
{
    return QList{Cause::Unreachable, Cause::Timeout, Cause::Throttled, Cause::Server, Cause::Certificate}.contains(
        error.cause);
}

} // namespace latchkey::transfer
