#pragma once

#include "core/access/Login.h"
#include "core/http/Authoriser.h"

namespace latchkey::access {

class Sessions;

/// Any method of login, with a DPoP proof where the method or the sharing policy asks for one.
class LoginAuthoriser : public http::Authoriser {
public:
    enum class Mode {
        /// Renews the token before it expires, and once after a 401.
        Usual,
        /// The same for an endpoint that a personal address does not lead to, which gets the address's token.
        ForEndpoint,
        /// Like `ForEndpoint`, but it never renews.
        AsItIs,
    };

    /// A renewal changes `login`. Without `sessions` there is neither a renewal nor a proof.
    LoginAuthoriser(Sessions* sessions, std::shared_ptr<Login> login, Mode mode, QUrl listedEnclosure = {})
        : m_sessions(sessions), m_login(std::move(login)), m_mode(mode), m_listed(std::move(listedEnclosure))
    {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override;
    Task<Result<bool>> answer(http::Response response, int earlierRetries) override;

private:
    bool isMembership() const { return m_sessions && !m_login->feed.publisher.isEmpty(); }
    Result<> checkAddress(const Destination& destination) const;
    Error transportError(const Destination& destination) const;
    QByteArray authorisation() const;

    Sessions* m_sessions;
    std::shared_ptr<Login> m_login;
    Mode m_mode;
    QUrl m_listed;
    bool m_hasRenewed = false;
};

} // namespace latchkey::access
