#pragma once

#include "core/base/Secret.h"
#include "core/http/Authoriser.h"

namespace latchkey::access {

/// Sends a fixed `Authorization` header to the one server of an account.
class HeaderAuthoriser : public http::Authoriser {
public:
    HeaderAuthoriser(Secret authorisation, QUrl server)
        : m_authorisation(std::move(authorisation)), m_server(std::move(server))
    {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override;

private:
    Secret m_authorisation;
    QUrl m_server;
};

Error insecureTransportError(const QUrl& url);

} // namespace latchkey::access
