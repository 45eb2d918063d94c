#pragma once

#include "core/access/membership/Issuing.h"

namespace latchkey::access {

class Sessions;

/// Any Open Membership method, with a DPoP proof where the method or the sharing policy asks for one.
class MemberAuthoriser : public http::Authoriser {
public:
    enum class Mode {
        /// Renews the token before it expires, and once after a 401.
        Usual,
        /// The same for an endpoint that a personal address does not lead to, which gets the address's token.
        ForEndpoint,
        /// Like `ForEndpoint`, but it never renews.
        AsItIs,
    };

    MemberAuthoriser(Sessions& sessions, Login login, Mode mode,
                     std::shared_ptr<http::Authoriser> addressGuard = nullptr)
        : m_sessions(sessions), m_login(std::move(login)), m_mode(mode), m_addressGuard(std::move(addressGuard))
    {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override;
    Task<Result<bool>> answer(http::Response response, int earlierRetries) override;

private:
    QByteArray authorisation() const;

    Sessions& m_sessions;
    Login m_login;
    Mode m_mode;
    /// Keeps a personal address off plain HTTP.
    std::shared_ptr<http::Authoriser> m_addressGuard;
    bool m_hasRenewed = false;
};

} // namespace latchkey::access
