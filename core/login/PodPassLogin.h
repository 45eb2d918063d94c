#pragma once

#include "core/access/podpass/Identity.h"
#include "core/login/Logins.h"
#include "core/refresh/Subscriber.h"

namespace latchkey::login {

/// The identify, manage and adopt flows of PodPass, apart from their pages.
class PodPassLogin {
public:
    PodPassLogin(library::Library& library, access::Credentials& credentials, http::Client& client,
                 refresh::FeedLoader& loader, refresh::Subscriber& subscriber, Logins& logins)
        : m_library(library), m_credentials(credentials), m_client(client), m_loader(loader), m_subscriber(subscriber),
          m_logins(logins)
    {}

    Result<QUrl> identifyPage(library::FeedId feed);
    Task<Result<QUrl>> managePage(library::FeedId feed);

    /// Changes nothing unless the private feed can be fetched.
    Task<Result<>> identify(library::FeedId feed, access::podpass::Identity identity);

    /// Takes a manage page's payload. It is kept even if the feed cannot be reached, as the old token may already be
    /// revoked.
    Task<Result<>> update(library::FeedId feed, access::podpass::Identity identity);

    /// Connects the show at `address` with the login of `source`, and subscribes to it if need be.
    Task<Result<library::FeedId>> adopt(library::FeedId source, QString address);

    /// The shows that the login of `source` named, and that are not connected yet.
    QList<library::CompatibleFeed> adoptable(library::FeedId source);

    /// A connected show whose login can be adopted for `feed`, or zero.
    library::FeedId adoptionSource(library::FeedId feed);

private:
    Task<Result<>> connect(library::FeedId feed, access::podpass::Identity identity, Logins::OnFailure onFailure);

    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    refresh::FeedLoader& m_loader;
    refresh::Subscriber& m_subscriber;
    Logins& m_logins;
};

} // namespace latchkey::login
