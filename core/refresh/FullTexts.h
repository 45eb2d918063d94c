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
        /// The name of the keychain entry that it was fetched with, if any.
        QString login;
        /// A digest of what the feed said of the item at that time.
        QString edition;

        /// A text that came before this login may be only the free part.
        bool isWholeFor(const library::FeedRecord& feed) const
        {
            return !html.isEmpty() && (login == feed.credential || !feed.isLoggedIn());
        }
        /// A correction in the feed tells of one on the page.
        bool isCurrentFor(const library::FeedRecord& feed, const feed::Item& item) const;
    };

    Stored stored(library::ItemId item) const;
    /// Why its page gave no article when it was last asked. A paywall is `Cause::LoginRequired`.
    std::optional<Error> refusal(library::ItemId item) const;

    /// Does nothing if the stored text is current. One that is only outdated stays, with no error, if its page fails.
    Task<Result<>> fetch(library::ItemId item);
    /// The newest articles of each feed that is set to full text, unless their pages have refused.
    Task<> fetchWanted();

private:
    Task<Result<>> fetchPage(library::FeedRecord feed, library::ItemRecord record);
    Task<Result<>> store(access::Grant grant, library::ItemRecord record, QUrl page, Result<QString> article);

    library::Library& m_library;
    access::Credentials& m_credentials;
    http::Client& m_client;
    QThreadPool m_extracting;
};

} // namespace latchkey::refresh
