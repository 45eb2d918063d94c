#pragma once

#include "core/base/Completion.h"
#include "core/http/Message.h"

#include <functional>

class QTcpServer;
class QTcpSocket;

namespace latchkey::access {

/// Opens an address in the user's browser.
using OpenBrowser = std::function<Result<>(const QUrl&)>;

/// The browser's part of OAuth for native apps (RFC 8252): a loopback redirect, `state`, and PKCE with S256.
class BrowserConsent {
public:
    static constexpr std::chrono::minutes patience{15};

    BrowserConsent();
    ~BrowserConsent();

    QString redirectUri() const;

    /// Sends the user to `endpoint` with `fields`, and gives the form that trades the code for a token.
    /// An answer that `isAnswerOf` does not take for this issuer's is refused.
    Task<Result<http::Form>> ask(QUrl endpoint, http::Form fields, OpenBrowser openBrowser, QString issuer = {},
                                 bool promisesIss = false);

private:
    void answer(QTcpSocket& socket);

    std::unique_ptr<QTcpServer> m_server;
    QString m_state;
    /// The query of the redirect; empty when time is up.
    Completion<QString> m_returned;
};

} // namespace latchkey::access
