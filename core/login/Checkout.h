#pragma once

#include "core/login/MemberLogin.h"

namespace latchkey::login {

struct Order {
    QString offer;
    bool isGift = false;
    QString recipient;
    QString message;
};

/// Buying a membership or a gift, redeeming a gift, and the publisher's portal. Money moves in the browser alone.
class Checkout {
public:
    enum class Outcome {
        LoggedIn,
        /// Paid, but the publisher sent no credential.
        NeedsLogin,
        /// The publisher sends the code to its recipient.
        GiftSent,
        /// The code is in the wallet.
        GiftKept,
    };

    Checkout(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
             access::Wallet& wallet, http::Client& client, MemberLogin& login, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_wallet(wallet), m_client(client),
          m_login(login), m_clock(clock)
    {}

    /// Opens the payment page. The payment is in the wallet from then on, so that closing the app loses nothing.
    Task<Result<QString>> start(library::FeedId feed, Order order, access::OpenBrowser openBrowser);
    /// Asks until the payment with this wallet entry has ended one way or the other.
    Task<Result<Outcome>> finish(QString entry);

    Task<Result<Outcome>> redeem(library::FeedId feed, Secret code);
    Task<Result<QUrl>> portalPage(library::FeedId feed);

private:
    Task<Result<QJsonObject>> awaitPayment(access::Login login, QString session);
    Task<Result<Outcome>> collect(access::Login login, QJsonObject payment, QJsonObject reply);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    access::Wallet& m_wallet;
    http::Client& m_client;
    MemberLogin& m_login;
    const Clock& m_clock;
};

} // namespace latchkey::login
