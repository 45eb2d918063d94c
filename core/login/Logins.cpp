#include "core/login/Logins.h"

#include "core/base/Tr.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::login {

using access::Credentials;
using library::FeedId;
using library::Tables;

Task<Result<>> Logins::connect(access::Login login, OnFailure onFailure)
{
    const auto before = m_library.feed(login.feed.id);
    if (!before)
        co_return library::unknownFeedError(login.feed.id);
    login.credential = co_await m_credentials.keepingSeals(*before, login.credential);
    std::optional<refresh::PreparedFeed> fetched;
    if (onFailure == OnFailure::ChangeNothing) {
        const library::Validators none;
        auto loaded = co_await m_loader.load(m_credentials.trialGrant(login.feed, login.credential), none);
        if (loaded && loaded->loaded->isRefusal)
            loaded = refresh::lapsedError();
        if (loaded.failedWith(Cause::LoginRequired))
            co_return Error{Cause::LoginRequired,
                            Tr::tr("The publisher did not accept this login. %1").arg(loaded.error().message)};
        if (!loaded && !loaded.failedWith(Cause::DeviceLimit) &&
            !(loaded.failedWith(Cause::Throttled) && !login.feed.publisher.isEmpty()))
            co_return loaded.error();
        if (loaded)
            fetched = std::move(*loaded);
    }
    const auto entry = co_await m_credentials.add(login.credential);
    if (!entry)
        co_return entry.error();
    co_return co_await attach(login.feed, login.credential.method, *entry, std::move(fetched));
}

Task<Result<>> Logins::share(FeedId source, FeedId feed)
{
    auto wanted = m_library.feed(source);
    if (!wanted)
        co_return library::unknownFeedError(source);
    const auto grant = co_await m_credentials.grantFor(*wanted);
    if (!grant)
        co_return grant.error();
    if (!grant->credential() || !grant->credential()->address.isEmpty())
        co_return Error{Cause::Refused, Tr::tr("The login of “%1” is for that feed alone.").arg(wanted->title)};
    wanted->id = feed;
    co_return co_await attach(*wanted, wanted->access.method, wanted->credential, std::nullopt);
}

Task<Result<>> Logins::attach(library::FeedRecord wanted, library::Method method, QString entry,
                              std::optional<refresh::PreparedFeed> loaded)
{
    const bool isFetched = loaded.has_value();
    auto change = [wanted, method, entry, loaded = std::move(loaded), now = m_clock.now()](Tables& tables) {
        auto record = tables.feeds.find(wanted.id);
        if (!record)
            return false;
        Credentials::attach(tables, *record, entry);
        record->access = {method, library::AccessState::Identified};
        record->validators = {};
        record->allowsHttp = wanted.allowsHttp;
        record->publisher = wanted.publisher;
        record->membership.standing = wanted.membership.standing;
        record->membership.since = wanted.membership.since.isValid() ? wanted.membership.since : now;
        tables.feeds.update(*record);
        tables.items.showPrivate(record->id);
        tables.posts.forgetChecks(record->id);
        if (loaded)
            refresh::storeFeed(tables, *record, *loaded, now);
        return true;
    };
    const auto stored = co_await m_library.write(std::move(change));
    if (!stored)
        co_return stored.error();
    if (!*stored)
        co_return library::unknownFeedError(wanted.id);
    // What the keychain refuses to delete now is tried again later, and a failed fetch shows on the feed.
    std::ignore = co_await m_credentials.sweep();
    if (!isFetched)
        std::ignore = co_await m_refresher.refresh(wanted.id);
    co_await m_refresher.refreshMembership(wanted.id, true);
    co_return Done();
}

Task<> Logins::revoke(library::FeedRecord feed)
{
    const auto sharing = m_library.read([&](const Tables& tables) { return tables.feeds.ofPublisher(feed.publisher); });
    const auto usesSameEntry = [&](const library::FeedRecord& other) { return other.credential == feed.credential; };
    if (feed.publisher.isEmpty() || std::count_if(sharing.begin(), sharing.end(), usesSameEntry) > 1)
        co_return;
    const auto grant = co_await m_credentials.grantFor(feed);
    if (!grant)
        co_return;
    const access::Login login{feed, *grant->credential()};
    co_await m_sessions.issuing().revoke(login);
}

Task<Result<>> Logins::disconnect(FeedId feed)
{
    const auto before = m_library.feed(feed);
    if (!before)
        co_return library::unknownFeedError(feed);
    if (!before->isLoggedIn())
        co_return co_await m_credentials.sweep();

    co_await revoke(*before);
    const bool hasPublicFeed = !before->hasSecretAddress &&
                               (before->access.method != library::Method::HttpBasic || before->membership.exists());
    const auto change = [feed, hasPublicFeed](Tables& tables) {
        auto record = tables.feeds.find(feed);
        if (!record)
            return Done();
        Credentials::attach(tables, *record, {});
        record->podPass.manageUrl.clear();
        record->access = refresh::accessWithoutLogin(*record);
        record->validators = {};
        record->error.clear();
        record->gone = false;
        record->membership.standing = {};
        record->membership.since = {};
        record->membership.trustedOrigin.clear();
        record->membership.sharesActor = false;
        const QString publisher = std::exchange(record->publisher, {});
        tables.feeds.update(*record);
        tables.deviceKeys.release(publisher);
        tables.posts.forgetChecks(feed);
        tables.compatible.replace(feed, {});
        if (hasPublicFeed)
            tables.items.hidePrivate(feed);
        return Done();
    };
    const auto stored = co_await m_library.write(change);
    if (!stored)
        co_return stored;
    const auto swept = co_await m_credentials.sweep();
    // The listener is logged out either way, and a failure shows on the feed.
    if (hasPublicFeed)
        std::ignore = co_await m_refresher.refresh(feed);
    if (swept.failedWith(Cause::KeychainLocked)) {
        co_return Error{Cause::KeychainLocked, Tr::tr("Disconnected, but the keychain is locked or absent. Latchkey "
                                                      "will delete the login from it when it can.")};
    }
    co_return swept;
}

} // namespace latchkey::login
