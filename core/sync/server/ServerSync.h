#pragma once

#include "core/access/Wallet.h"
#include "core/sync/server/LoginFlow.h"
#include "core/sync/server/Newcomers.h"

namespace latchkey::sync {

/// Keeps subscriptions and positions in step with a phone, through a gPodder server or a Nextcloud. Only public
/// addresses are ever sent.
class ServerSync {
public:
    ServerSync(library::Library& library, access::Wallet& wallet, refresh::FeedLoader& loader,
               refresh::Subscriber& subscriber, refresh::Refresher& refresher, const Clock& clock)
        : m_library(library), m_wallet(wallet), m_client(loader.client()), m_refresher(refresher), m_clock(clock),
          m_newcomers(library, loader, subscriber, refresher)
    {}

    /// "user at host"; empty without an account.
    QString accountName() const;
    bool isSetUp() const { return !accountName().isEmpty(); }
    Status status() const;

    Task<Result<>> logIn(QString server, QString user, Secret password);
    /// Gets a password for `logIn` from a Nextcloud, in the browser.
    Task<Result<Account>> askBrowser(QString server, PageOpener open);
    /// For what `askBrowser` gave, which is revoked on logging out.
    Task<Result<>> logInWithAppPassword(Account account);
    Task<Result<>> logOut();
    Task<Result<Report>> run();

private:
    library::WalletRecord row() const;
    Task<Result<Account>> account();
    Task<Result<>> keep(Account account, bool isAppPassword);
    Task<Result<Report>> exchange();

    library::Library& m_library;
    access::Wallet& m_wallet;
    http::Client& m_client;
    refresh::Refresher& m_refresher;
    const Clock& m_clock;
    Newcomers m_newcomers;
};

} // namespace latchkey::sync
