#include "core/login/Logins.h"

#include "core/base/Tr.h"
#include "core/refresh/FeedStore.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::login {

using access::Credentials;
using library::FeedId;
using library::Tables;

namespace {

bool isKeptDespite(const Error& error, Logins::OnFailure onFailure, const library::FeedRecord& before, bool isMember)
{
    using enum Logins::OnFailure;
    const bool hasLogin = before.hasWorkingLogin();
    if (error.cause == Cause::DeviceLimit)
        return !hasLogin || before.access.state == library::AccessState::DeviceLimit || onFailure == KeepUnlessRefused;
    if (error.cause == Cause::Throttled)
        return onFailure != ChangeNothing || (!hasLogin && isMember);
    if (onFailure == ChangeNothing || !hasLogin)
        return onFailure != ChangeNothing;
    return onFailure == KeepUnlessRefused && error.cause != Cause::LoginRequired && error.cause != Cause::Refused;
}

} // namespace

std::optional<Error> Logins::Trial::failure() const
{
    if (!feed)
        return feed.error();
    return feed->loaded->isRefusal ? std::optional(refresh::lapsedError()) : std::nullopt;
}

bool Logins::Trial::opensSomething() const
{
    const auto isOpened = [](const auto& each) {
        return each->item.gating.isEverGated() && each->item.gating.admitted;
    };
    return !failure() && std::any_of(feed->items.begin(), feed->items.end(), isOpened);
}

bool Logins::Trial::showsOnlyTeasers() const
{
    // With an unlock endpoint, members get teasers too.
    const auto isTeaser = [](const auto& each) {
        const feed::Gating& gating = each->item.gating;
        return gating.isEverGated() && gating.unlockUrl.isEmpty();
    };
    return !failure() && !opensSomething() && access::Terms::of(login.feed.membership).unlockUrl.isEmpty() &&
           std::any_of(feed->items.begin(), feed->items.end(), isTeaser);
}

Task<Result<>> Logins::connect(access::Login login, OnFailure onFailure)
{
    Trial trial = co_await tryOut(std::move(login));
    co_return co_await conclude(std::move(trial), onFailure);
}

Task<Logins::Trial> Logins::tryOut(access::Login login)
{
    login.credential =
        co_await m_credentials.keepingSeals(m_library.feed(login.feed.id).value_or(login.feed), login.credential);
    const access::Grant grant = m_credentials.trialGrant(login.feed, login.credential);
    const library::Validators none;
    auto loaded = co_await m_loader.load(grant, none);
    co_return Trial{grant.login(), std::move(loaded)};
}

Task<Result<>> Logins::conclude(Trial trial, OnFailure onFailure)
{
    const auto before = m_library.feed(trial.login.feed.id);
    if (!before)
        co_return library::unknownFeedError(trial.login.feed.id);
    if (auto failure = trial.failure();
        failure && !isKeptDespite(*failure, onFailure, *before, !trial.login.feed.publisher.isEmpty())) {
        if (failure->cause == Cause::LoginRequired)
            failure->message = Tr::tr("The publisher did not accept this login. %1").arg(failure->message);
        co_return *failure;
    }
    if (onFailure == OnFailure::ChangeNothing && before->hasWorkingLogin() &&
        trial.login.credential.method != library::Method::UrlToken && trial.showsOnlyTeasers())
        co_return Error{Cause::LoginRequired, Tr::tr("The publisher opens nothing for this login, so your present one "
                                                     "stays. To change all the same, disconnect first.")};
    const auto entry = co_await m_credentials.add(trial.login.credential);
    if (!entry)
        co_return entry.error();
    co_return co_await attach(std::move(trial), *entry, std::nullopt);
}

Task<Result<>> Logins::share(FeedId source, FeedId feed)
{
    const auto owner = m_library.feed(source);
    const auto before = m_library.feed(feed);
    if (!owner || !before)
        co_return library::unknownFeedError(owner ? feed : source);
    const auto grant = co_await m_credentials.grantFor(*owner);
    if (!grant)
        co_return grant.error();
    if (!grant->credential() || !grant->credential()->address.isEmpty() || before->hasSecretAddress ||
        !grant->login().maySend(access::Cargo::Authorisation, QUrl(before->url)))
        co_return Error{Cause::Refused, Tr::tr("The login of “%1” is for that feed alone.").arg(owner->title)};

    library::FeedRecord wanted = *before;
    wanted.credential = owner->credential;
    wanted.publisher = owner->publisher;
    wanted.allowsHttp = owner->allowsHttp;
    wanted.membership.standing = owner->membership.standing;
    wanted.membership.since = owner->membership.since;
    // Not a trial of its own, since a renewal has to reach the entry that both use.
    const access::Grant shared(wanted, *grant->credential(), &m_sessions);
    const library::Validators none;
    auto loaded = co_await m_loader.load(shared, none);
    Trial trial{shared.login(), std::move(loaded)};
    if (const auto failure = trial.failure();
        failure && !isKeptDespite(*failure, OnFailure::KeepIfFirst, *before, true))
        co_return *failure;
    const access::Credential former = co_await m_credentials.keepingSeals(*before, *shared.credential());
    co_return co_await attach(std::move(trial), owner->credential, former.sealKey);
}

Task<Result<>> Logins::attach(Trial trial, QString entry, std::optional<crypto::SealKey> formerKey)
{
    const FeedId id = trial.login.feed.id;
    auto change = [trial = std::move(trial), entry, formerKey, now = m_clock.now()](Tables& tables) {
        const auto& [wanted, credential] = trial.login;
        if (formerKey)
            tables.texts.rewrite(wanted.id, [&, &key = credential.sealKey](library::TextKind, const QString& text) {
                return secrets::resealed(text, *formerKey, key);
            });
        auto record = tables.feeds.find(wanted.id);
        if (!record)
            return false;
        refresh::connectFeed(tables, *record, entry, credential);
        record->allowsHttp = wanted.allowsHttp;
        record->publisher = wanted.publisher;
        record->membership.standing = wanted.membership.standing;
        record->membership.since = wanted.membership.since.isValid() ? wanted.membership.since : now;
        record->membership.isActorTold = wanted.membership.isActorTold;
        if (trial.feed)
            refresh::storeFeed(tables, *record, *trial.feed, now);
        else
            refresh::storeFailure(tables, *record, trial.feed.error(), now);
        return true;
    };
    const auto stored = co_await m_library.write(std::move(change));
    if (!stored)
        co_return stored.error();
    if (!*stored)
        co_return library::unknownFeedError(id);
    // What the keychain refuses to delete now is tried again later.
    std::ignore = co_await m_credentials.sweep();
    if (const auto grant = co_await m_credentials.grantFor(m_library.feed(id).value_or(library::FeedRecord()));
        grant && grant->credential() && grant->login().owesActor())
        std::ignore = co_await m_sessions.bound(grant->login());
    co_await m_refresher.refreshMembership(id, true);
    co_return Done();
}

Task<Result<>> Logins::disconnect(FeedId feed)
{
    const auto before = m_library.feed(feed);
    if (!before)
        co_return library::unknownFeedError(feed);
    if (!before->isLoggedIn())
        co_return co_await m_credentials.sweep();

    const bool hasPublicFeed = !before->hasSecretAddress &&
                               (before->access.method != library::Method::HttpBasic || before->membership.exists());
    const auto change = [feed, hasPublicFeed](Tables& tables) {
        auto record = tables.feeds.find(feed);
        if (!record)
            return Done();
        tables.staleSecrets.markForRevoking(record->credential);
        Credentials::attach(tables, *record, {});
        record->podPass.manageUrl.clear();
        record->access = refresh::accessWithoutLogin(*record);
        record->validators = {};
        record->error.clear();
        record->gone = false;
        record->membership.standing = {};
        record->membership.since = {};
        record->membership.trustedOrigin.clear();
        record->membership.consentTo({});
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
