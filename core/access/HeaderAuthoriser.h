#pragma once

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
        QList<QUrl> origins;
        QList<Secret> addressSecrets;
        bool allowsHttp = false;
    };

    explicit HeaderAuthoriser(Rules rules) : m_rules(std::move(rules)) {}

    Task<Result<http::Headers>> authorise(QByteArray method, QUrl url) override;

private:
    Rules m_rules;
};

Error insecureTransportError(const QUrl& url);

} // namespace latchkey::access
