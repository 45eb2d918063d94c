#pragma once

#include "core/access/Credentials.h"
#include "core/http/Client.h"

namespace latchkey::refresh {

/// Fetches the articles of which feeds carry only a teaser, from the items' own pages.
class FullTexts {
public:
    FullTexts(library::Library& library, access::Credentials& credentials, http::Client& client)
        : m_library(library), m_credentials(credentials), m_client(client)
    {}

    struct Stored {
        /// Sanitised; empty if it has not been fetched.
        QByteArray html;
        bool isFromLogin = false;

        /// A text that came before the login may be only the free part.
        bool isCurrentFor(const library::FeedRecord& feed) const
        {
            return !html.isEmpty() && (isFromLogin || !feed.isLoggedIn());
        }
    };

    Stored stored(library::ItemId item) const;
    /// Why its page gave no article when it was last asked. A paywall is `Cause::LoginRequired`.
    std::optional<Error> refusal(library::ItemId item) const;

    /// Does nothing if the stored text is current.
    Task<Result<>> fetch(library::ItemId item);
    /// The newest articles of each feed that is set to full text, unless their pages have refused.
    Task<> fetchWanted();

private:
    Task<Result<>> store(access::Grant grant, library::ItemId item, QUrl page, Result<QString> article);

    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    QThreadPool m_extracting;
};

} // namespace latchkey::refresh
