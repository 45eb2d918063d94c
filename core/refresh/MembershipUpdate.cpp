#include "core/refresh/MembershipUpdate.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::refresh {

using library::FeedRecord;

Task<> updateMembership(library::Library& library, access::Credentials& credentials, http::Client& client,
                        FeedRecord feed, QDateTime now, bool asksStanding)
{
    if (access::isDiscoveryDue(feed.membership, now)) {
        const auto grant = co_await credentials.grantFor(feed);
        if (!grant)
            co_return;
        const auto found = co_await access::discover(client, feed, grant->concealer());
        const std::function<void(FeedRecord&)> take = [found, now,
                                                       declared = feed.membership.declared](FeedRecord& record) {
            if (access::providerIn(record.membership.declared) != access::providerIn(declared))
                return;
            access::takeDiscovery(record, found, now);
            if (!record.isLoggedIn())
                record.access = accessWithoutLogin(record);
        };
        std::ignore = co_await library.changeFeed(feed.id, take);
        feed = library.feed(feed.id).value_or(feed);
        asksStanding = true;
    }
    const access::Terms terms = access::Terms::of(feed.membership);
    if (!asksStanding || feed.publisher.isEmpty() || terms.entitlementsEndpoint.isEmpty() ||
        feed.access.state != library::AccessState::Identified)
        co_return;
    const auto grant = co_await credentials.grantFor(feed);
    const auto endpoint = grant ? grant->reveal(terms.entitlementsEndpoint) : grant.error();
    if (!endpoint)
        co_return;
    const auto statement =
        co_await access::fetchObject(client, grant->endpointRequest(*endpoint), Tr::tr("entitlement"));
    if (!statement)
        co_return;
    const std::function<void(FeedRecord&)> take = [terms, said = grant->concealerAfter(*statement).clear(*statement),
                                                   login = feed.credential](FeedRecord& record) {
        if (record.credential != login)
            return;
        record.membership.standing.takeFrom(said);
        record.access.label = terms.labelsOf(record.membership.standing.tiers).join(u", "_s);
    };
    std::ignore = co_await library.changeFeed(feed.id, take);
}

} // namespace latchkey::refresh
