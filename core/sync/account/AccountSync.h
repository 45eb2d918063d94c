#pragma once

#include "core/access/Wallet.h"
#include "core/refresh/Subscriber.h"
#include "core/sync/Report.h"
#include "core/sync/account/ReaderApi.h"

namespace latchkey::sync {

/// Keeps the library in step with an account at Miniflux or FreshRSS.
class AccountSync {
public:
    AccountSync(library::Library& library, access::Wallet& wallet, http::Client& client,
                refresh::Subscriber& subscriber, const Clock& clock)
        : m_library(library), m_wallet(wallet), m_client(client), m_subscriber(subscriber), m_clock(clock)
    {}

    /// "user at host"; empty without an account.
    QString accountName() const;
    bool isSetUp() const { return !row().entry.isEmpty(); }
    QString address() const { return row().publisher; }
    QString user() const { return row().details["user"].toString(); }
    /// The server has refused the stored password. Changes wait until it is given again.
    bool isExpired() const { return row().details["expired"].toBool(); }
    Status status() const;

    /// For the account that there is already, this only renews the password.
    Task<Result<>> logIn(QString site, QString user, Secret password);
    /// Feeds that were local before stay in any case.
    Task<Result<>> remove(bool keepsFeeds);
    /// Has the server subscribe to a local feed, or drop one that then stays here.
    void setInAccount(library::FeedId feed, bool isWanted);

    /// Of the articles that the library lacks, it fetches so many, the newest unread ones first.
    Task<Result<Report>> run(qsizetype mostArticles = std::numeric_limits<qsizetype>::max());

private:
    library::WalletRecord row() const;
    Task<Result<>> keep(ReaderLogin login, bool isExpired);
    Task<Result<Report>> exchange(ReaderApi& api, qsizetype mostArticles);
    Task<Result<>> begin(ReaderApi& api, QList<RemoteFeed> listed, Report& report);

    library::Library& m_library;
    access::Wallet& m_wallet;
    http::Client& m_client;
    refresh::Subscriber& m_subscriber;
    const Clock& m_clock;
};

} // namespace latchkey::sync
