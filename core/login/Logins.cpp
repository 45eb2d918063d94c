#include "core/login/Logins.h"

#include "core/base/Tr.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::login {

using access::Credentials;
using library::FeedId;
using library::Tables;

Task<Result<>> Logins::connect(FeedId feed, access::Credential credential, OnFailure onFailure)
{
    const auto before = m_library.feed(feed);
    if (!before)
        co_return library::unknownFeedError(feed);
    credential = co_await m_credentials.keepingSeals(*before, credential);
    const access::Grant grant(*before, credential);
    const library::Validators none;
    auto loaded = co_await m_loader.load(grant, none);
    if (!loaded && onFailure == OnFailure::ChangeNothing) {
        if (loaded.failedWith(Cause::LoginRequired))
            co_return Error{Cause::LoginRequired,
                            Tr::tr("The publisher did not accept this login. %1").arg(loaded.error().message)};
        co_return loaded.error();
    }
    const auto entry = co_await m_credentials.add(credential);
    if (!entry)
        co_return entry.error();

    auto change = [feed, name = *entry, method = credential.method, loaded = std::move(loaded),
                   now = m_clock.now()](Tables& tables) {
        auto record = tables.feeds.find(feed);
        if (!record)
            return false;
        Credentials::attach(tables, *record, name);
        record->access = {method, library::AccessState::Identified};
        record->validators = {};
        tables.items.showPrivate(feed);
        if (loaded)
            refresh::storeFeed(tables, *record, *loaded, now);
        else
            refresh::storeFailure(tables, *record, loaded.error());
        return true;
    };
    const auto stored = co_await m_library.write(std::move(change));
    if (!stored)
        co_return stored.error();
    if (!*stored)
        co_return library::unknownFeedError(feed);
    // What the keychain refuses to delete now is tried again later.
    std::ignore = co_await m_credentials.sweep();
    co_return Done();
}

Task<Result<>> Logins::disconnect(FeedId feed)
{
    const auto before = m_library.feed(feed);
    if (!before)
        co_return library::unknownFeedError(feed);
    if (!before->isLoggedIn())
        co_return co_await m_credentials.sweep();

    const bool hasPublicFeed = !before->hasSecretAddress && before->access.method != library::Method::HttpBasic;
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
        tables.feeds.update(*record);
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
