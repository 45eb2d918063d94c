#include "core/fediverse/Disclosure.h"

#include "core/base/Tr.h"
#include "core/fediverse/Publishers.h"

namespace latchkey::fediverse {

using library::FeedRecord;
using library::Tables;

bool Disclosure::mayBeToldActor(const FeedRecord& feed)
{
    access::Login login{feed};
    login.feed.publisher = publisherOriginOf(feed);
    login.feed.membership.consentTo(m_account.profile().actor);
    return feed.membership.exists() && !login.actorFor(QUrl(login.feed.publisher)).isEmpty();
}

Task<Result<>> Disclosure::setConsent(library::FeedId feed, bool shares)
{
    return m_library.write([feed, actor = shares ? m_account.profile().actor : QString()](Tables& tables) {
        if (auto record = tables.feeds.find(feed);
            record && (record->membership.actor != actor || record->membership.sharesActor == actor.isEmpty())) {
            record->membership.consentTo(actor);
            tables.feeds.update(*record);
            tables.posts.forgetChecks(feed);
        }
    });
}

Task<Result<>> Disclosure::setSharesActor(library::FeedId feed, bool shares)
{
    if (const auto noted = co_await setConsent(feed, shares); !noted || !shares)
        co_return noted;
    const auto grant = co_await m_credentials.grantFor(m_library.feed(feed).value_or(FeedRecord()));
    if (!grant)
        co_return grant.error();
    if (!grant->credential() || !grant->login().owesActor())
        co_return Done();
    const auto bound = co_await m_sessions.bound(grant->login());
    if (!bound)
        co_return Error{bound.error().cause,
                        Tr::tr("The publisher has not been told your account yet. %1").arg(bound.error().message)};
    // Posts that were asked for meanwhile were refused for the lack of it.
    m_fetcher.dealingsOf(grant->feed()).refusedUntil = {};
    const auto askAgain = [feed](Tables& tables) { tables.posts.forgetChecks(feed); };
    co_return co_await m_library.write(askAgain);
}

} // namespace latchkey::fediverse
