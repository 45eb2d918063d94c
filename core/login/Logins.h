#pragma once

#include "core/access/membership/Sessions.h"
#include "core/refresh/Refresher.h"

namespace latchkey::login {

/// Begins and ends the login of a subscription that also has a public face. Both feeds are one subscription, so an
/// episode that is in both keeps its progress.
class Logins {
public:
    /// What to do when the members' feed cannot be fetched with a new credential.
    enum class OnFailure {
        /// Nothing says that it is any good.
        ChangeNothing,
        /// The publisher has issued it, so it is better than no login, but not than one that works.
        KeepIfFirst,
        /// It cannot be had again, so it gives way only if it is refused and the present login is not.
        KeepUnlessRefused,
    };

    /// A login that has been tried on the members' feed, and not stored.
    struct Trial {
        access::Login login;
        Result<refresh::PreparedFeed> feed;

        std::optional<Error> failure() const;
        /// Whether anything came that is for members only.
        bool opensSomething() const;
        /// A feed that is public too may answer any token with its teasers.
        bool showsOnlyTeasers() const;
    };

    Logins(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
           refresh::FeedLoader& loader, refresh::Refresher& refresher, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_loader(loader),
          m_refresher(refresher), m_clock(clock)
    {}

    /// A device limit is no failure here: the login is good, and the feed's state says the rest.
    Task<Result<>> connect(access::Login login, OnFailure onFailure);
    /// The same in two steps.
    Task<Trial> tryOut(access::Login login);
    Task<Result<>> conclude(Trial trial, OnFailure onFailure);
    /// Lets a second feed of one publisher use the very same login.
    Task<Result<>> share(library::FeedId source, library::FeedId feed);

    /// Revokes the credential where it can, deletes it and returns to the public feed. Fails with
    /// `Cause::KeychainLocked` if all is done but deleting the keychain entry, which then goes when the keychain is
    /// next open.
    Task<Result<>> disconnect(library::FeedId feed);

private:
    /// `formerKey` is that of the feed's present login, if the new one has another.
    Task<Result<>> attach(Trial trial, QString entry, std::optional<crypto::SealKey> formerKey);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    refresh::FeedLoader& m_loader;
    refresh::Refresher& m_refresher;
    const Clock& m_clock;
};

} // namespace latchkey::login
