#pragma once

#include "core/access/Wallet.h"
#include "core/access/oauth/BrowserConsent.h"
#include "core/fediverse/Post.h"
#include "core/http/Client.h"

#include <QJsonArray>

namespace latchkey::fediverse {

/// What may be shown of the account. All of it is empty without one.
struct Profile {
    QString server;
    QString handle;
    /// The user's own ActivityPub id.
    QString actor;
    /// The server has refused the token.
    bool isRevoked = false;
};

/// The user's account on a Mastodon-compatible server. Its token goes to that server's origin alone.
class Account {
public:
    enum class Mark { Favourite, Boost, Bookmark };

    Account(library::Library& library, access::Credentials& credentials, access::Wallet& wallet, http::Client& client)
        : m_library(library), m_credentials(credentials), m_wallet(wallet), m_client(client)
    {}

    Profile profile();

    /// `server` is a host, an address or the user's handle.
    Task<Result<>> logIn(QString server, access::OpenBrowser openBrowser);
    Task<Result<>> logInWithToken(QString server, Secret token);
    /// Revokes the token, and removes the home timeline.
    Task<Result<>> logOut();

    /// Fetches all that is newer than what the library has, leaving no gap.
    Task<Result<>> catchUp();
    /// Fetches one page further back, and says whether there was any.
    Task<Result<bool>> goBack();
    Task<Result<>> setMark(library::PostId post, Mark mark, bool isSet);
    /// Where the user can reply to a post.
    QUrl replyPage(const Post& post);

private:
    Task<Result<QString>> findApiOrigin(QString server);
    Task<Result<>> adopt(QString origin, QJsonObject secret);
    Task<Result<http::Response>> call(QUrl url, bool posts = false);
    /// Says whether the page had any statuses.
    Task<Result<bool>> fetchPage(QString cursor);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Wallet& m_wallet;
    http::Client& m_client;
    Gate m_paging;
    std::optional<QJsonArray> m_keywordFilters;
};

} // namespace latchkey::fediverse
