#include "core/refresh/MembershipUpdate.h"

#include "core/access/membership/Discovery.h"
#include "core/access/membership/Issuing.h"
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
    if (!endpoint || !grant->credential())
        co_return;
    const auto statement =
        co_await access::fetchObject(client, grant->endpointRequest(*endpoint), Tr::tr("entitlement"));
    library::Standing standing = grant->login().feed.membership.standing;
    if (statement) {
        standing.takeFrom(grant->concealerAfter(*statement).clear(*statement));
    } else {
        // The reference publisher's endpoint knows only of payments, and refuses any other question.
        const bool mayExchange = statement.failedWith(Cause::Server) &&
                                 feed.access.method == library::Method::UrlToken &&
                                 access::Issuing::canRenew(grant->login());
        if (!mayExchange)
            co_return;
        const auto exchanged = co_await credentials.standingByExchange(grant->login());
        if (!exchanged)
            co_return;
        standing = *exchanged;
    }
    const std::function<void(FeedRecord&)> take = [standing, login = feed.credential](FeedRecord& record) {
        if (record.credential != login)
            return;
        record.membership.standing = standing;
        record.access.label = access::labelOf(record.membership);
    };
    std::ignore = co_await library.changeFeed(feed.id, take);
}

} // namespace latchkey::refresh
