#include "core/login/KeyRotation.h"

#include "core/access/membership/HeldCredential.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::login {

Task<Result<>> KeyRotation::rotate(library::FeedId feed)
{
    const auto record = m_library.feed(feed);
    if (!record || !record->isLoggedIn() || m_sessions.keys().thumbprint(record->publisher).isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("This feed has no device key.")};
    const auto grant = co_await m_credentials.grantFor(*record);
    if (!grant)
        co_return grant.error();
    const access::HeldCredential held(json::parse(grant->credential()->held.reveal().toUtf8()));
    if (held.isSelective())
        co_return Error{
            Cause::Refused,
            Tr::tr(
                "A new key beside the old pseudonym would protect nothing, and Latchkey cannot make a new pseudonym.")};
    const auto rotated = co_await m_sessions.rotated(grant->login());
    if (!rotated)
        co_return rotated.error();
    for (const library::FeedRecord& other :
         m_library.read([&](const library::Tables& tables) { return tables.feeds.ofPublisher(record->publisher); })) {
        if (other.credential != record->credential)
            co_await carryAlong(*record, other);
    }
    co_return Done();
}

Task<> KeyRotation::carryAlong(library::FeedRecord rotated, library::FeedRecord other)
{
    const auto grant = co_await m_credentials.grantFor(other);
    if (!grant)
        co_return;
    const auto followed = co_await m_sessions.ready(grant->login());
    // A publisher that has ended its tokens along with the old key takes both for one membership.
    const bool hasEnded = followed
                              ? followed->credential.expiresAt.isValid() &&
                                    followed->credential.expiresAt <= m_clock.now() && followed->credential.isKeyBound
                              : followed.failedWith(Cause::LoginRequired);
    if (hasEnded && other.access.state != library::AccessState::Expired)
        std::ignore = co_await m_logins.share(rotated.id, other.id);
}

} // namespace latchkey::login
