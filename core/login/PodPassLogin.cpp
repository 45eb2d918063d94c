#include "core/login/PodPassLogin.h"

#include "core/access/membership/Discovery.h"
#include "core/access/podpass/Adoption.h"
#include "core/base/Tr.h"

namespace latchkey::login {

using access::podpass::Identity;
using library::AccessState;
using library::CompatibleFeed;
using library::FeedId;
using library::Method;
using library::Tables;

Result<QUrl> PodPassLogin::identifyPage(FeedId feed)
{
    const auto record = m_library.feed(feed);
    if (!record)
        return library::unknownFeedError(feed);
    if (record->podPass.identifyUrl.isEmpty())
        return Error{Cause::BadInput, Tr::tr("This feed offers no PodPass login.")};
    return access::checkedEndpoint(QUrl(record->podPass.identifyUrl), QUrl(record->url));
}

Task<Result<QUrl>> PodPassLogin::managePage(FeedId feed)
{
    const auto record = m_library.feed(feed);
    if (!record || record->podPass.manageUrl.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("This feed has no page for managing the membership.")};
    const auto page = co_await m_credentials.reveal(feed, record->podPass.manageUrl);
    if (!page)
        co_return page;
    co_return access::checkedEndpoint(*page, QUrl(record->url));
}

Task<Result<>> PodPassLogin::identify(FeedId feed, Identity identity)
{
    if (const auto page = identifyPage(feed); !page)
        co_return page.error();
    co_return co_await connect(feed, identity, Logins::OnFailure::ChangeNothing);
}

Task<Result<>> PodPassLogin::update(FeedId feed, Identity identity)
{
    return connect(feed, std::move(identity), Logins::OnFailure::KeepUnlessRefused);
}

Task<Result<>> PodPassLogin::connect(FeedId feed, Identity identity, Logins::OnFailure onFailure)
{
    access::Login login{m_library.feed(feed).value_or(library::FeedRecord{.id = feed}),
                        {.method = Method::PodPass, .address = identity.feedAddress, .token = identity.token}};
    login.feed.publisher.clear();
    const auto connected = co_await m_logins.connect(login, onFailure);
    if (!connected || identity.compatible.isEmpty())
        co_return connected;
    // The stored login has the seal key.
    const auto grant = co_await m_credentials.grantFor(m_library.feed(feed).value_or(library::FeedRecord()));
    if (!grant || !grant->credential())
        co_return connected;
    const auto remember = [feed, compatible = grant->concealer().clear(identity.compatible)](Tables& tables) {
        tables.compatible.replace(feed, compatible);
        return Done();
    };
    co_return co_await m_library.write(remember);
}

Task<Result<FeedId>> PodPassLogin::adopt(FeedId source, QString address)
{
    const auto record = m_library.feed(source);
    if (!record)
        co_return library::unknownFeedError(source);
    if (!record->isLoggedIn() || record->access.method != Method::PodPass)
        co_return Error{Cause::BadInput, Tr::tr("“%1” is not connected with PodPass.").arg(record->title)};
    // The token goes to whatever endpoint the other feed names, so only its issuer may vouch for that feed.
    const auto compatible = m_library.read([source](const Tables& tables) { return tables.compatible.of(source); });
    const auto isNamed = [&](const CompatibleFeed& feed) { return QUrl(feed.url) == QUrl(address); };
    if (std::none_of(compatible.begin(), compatible.end(), isNamed))
        co_return Error{Cause::Refused,
                        Tr::tr("The login of “%1” does not list this show as compatible.").arg(record->title)};
    const auto grant = co_await m_credentials.grantFor(*record);
    if (!grant)
        co_return grant.error();

    const refresh::Wish wish{.address = Secret(address), .isPrivate = false, .source = QUrl(record->url)};
    auto found = co_await refresh::findFeed(m_loader, wish);
    if (!found)
        co_return found.error();
    const QUrl endpoint(found->loaded.feed->podPass.adoptUrl);
    if (endpoint.isEmpty())
        co_return Error{Cause::Refused, Tr::tr("This show does not take logins from other shows.")};
    const QList<QUrl> issuer{QUrl(record->podPass.identifyUrl), QUrl(grant->credential()->address.reveal())};
    if (!access::mayAdoptAt(endpoint, QUrl(address), found->loaded.servedFrom, issuer))
        co_return Error{Cause::Refused, Tr::tr("This show's feed came over plain HTTP or from another host than your "
                                               "login lists, so the login was not sent where it points.")};
    const auto identity = co_await access::podpass::requestAdoption(m_client, record->url, grant->credential()->token,
                                                                    QUrl(address), endpoint);
    if (!identity)
        co_return identity.error();

    const auto subscription = co_await m_subscriber.subscribe(std::move(*found));
    if (!subscription)
        co_return subscription.error();
    const auto connected = co_await connect(subscription->feed, *identity, Logins::OnFailure::ChangeNothing);
    if (connected)
        co_return subscription->feed;
    if (subscription->isNew) {
        const auto withdraw = [feed = subscription->feed](Tables& tables) { tables.feeds.purge(feed); };
        std::ignore = co_await m_library.write(withdraw);
    }
    co_return connected.error();
}

QList<CompatibleFeed> PodPassLogin::adoptable(FeedId source)
{
    auto feeds = m_library.read([source](const Tables& tables) { return tables.compatible.of(source); });
    feeds.removeIf([this](const CompatibleFeed& feed) {
        const auto followed = m_library.feed(m_subscriber.find(Secret(feed.url)));
        return followed && followed->access.state == AccessState::Identified;
    });
    return feeds;
}

FeedId PodPassLogin::adoptionSource(FeedId feed)
{
    return m_library.read([feed](const Tables& tables) -> FeedId {
        const auto record = tables.feeds.find(feed);
        if (!record || record->podPass.adoptUrl.isEmpty())
            return 0;
        for (const FeedId source : tables.compatible.sourcesFor(record->url)) {
            if (const auto other = tables.feeds.find(source); other && other->access.state == AccessState::Identified)
                return source;
        }
        return 0;
    });
}

} // namespace latchkey::login
