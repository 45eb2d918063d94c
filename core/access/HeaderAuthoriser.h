#pragma once

#include "core/access/Recipients.h"
#include "core/base/Secret.h"
#include "core/http/Authoriser.h"

namespace latchkey::access {

/// Sends a fixed `Authorization` header to the origins that may have it, and keeps both the header and a personal
/// address off plain HTTP.
class HeaderAuthoriser : public http::Authoriser {
public:
    struct Rules {
        /// Empty when the address alone is the credential.
        Secret authorisation;
        Parties parties;
        /// See `Destination`.
        QUrl listed;
        QList<Secret> addressSecrets;
    };

    explicit HeaderAuthoriser(Rules rules) : m_rules(std::move(rules)) {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override;

private:
    Rules m_rules;
};

Error insecureTransportError(const QUrl& url);

} // namespace latchkey::access
