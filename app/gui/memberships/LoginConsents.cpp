#include "app/gui/memberships/LoginConsents.h"

#include "app/gui/memberships/MembershipWords.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::gui {

void LoginConsents::askFor(const library::FeedRecord& feed)
{
    const access::Terms terms = access::Terms::of(feed.membership);
    const bool offersActor =
        feed.membership.discovery.contains(u"activitypub") && m_services.disclosure.mayBeToldActor(feed);
    m_feed = feed.id;
    m_actorExplanation = offersActor ? actorConsentWords(m_services.account.profile().handle, terms) : QString();
    m_tellsActor = feed.membership.sharesActor;
    m_host = QUrl(feed.url).authority();
    m_hostExplanation = access::isUnvouched(feed)
                            ? Tr::tr("This feed names %1 as its provider, but %1 does not name this feed. Agree only "
                                     "if you know that they belong together: %2 could use your membership.")
                                  .arg(QUrl(terms.provider).authority(), m_host)
                            : QString();
    m_trustsHost = feed.membership.trustedOrigin == http::originOf(QUrl(feed.url));
    emit changed();
}

Task<Result<>> LoginConsents::apply()
{
    Result<> stored = Done();
    if (!m_actorExplanation.isEmpty())
        stored = co_await m_services.disclosure.setConsent(m_feed, m_tellsActor);
    if (stored && !m_hostExplanation.isEmpty())
        stored = co_await m_services.members.setTrustsHost(m_feed, m_trustsHost);
    co_return stored;
}

} // namespace latchkey::gui
