#include "core/access/membership/Sessions.h"

#include "core/access/LoginAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::access {

namespace {

bool isAboutToExpire(const Credential& credential, const QDateTime& now)
{
    if (credential.token.isEmpty())
        return credential.method != Method::UrlToken && credential.method != Method::HttpBasic;
    // A token that lives for seconds would otherwise be renewed at every request.
    const qint64 margin =
        credential.issuedAt.isValid() ? std::min<qint64>(60, credential.issuedAt.secsTo(credential.expiresAt) / 4) : 60;
    return credential.expiresAt.isValid() && now.secsTo(credential.expiresAt) <= margin;
}

/// The publisher has answered, so the outcome is known.
bool isAnswer(const Error& error)
{
    return error.cause == Cause::LoginRequired || error.cause == Cause::NotFound || error.cause == Cause::Refused ||
           error.cause == Cause::DeviceLimit;
}

} // namespace

Task<Result<Login>> Sessions::ready(Login login)
{
    if (login.feed.isLoggedIn() && !m_keys.thumbprint(login.feed.publisher).isEmpty()) {
        const auto key = co_await m_keys.obtain(login.feed.publisher);
        if (key && (key->next || key->stragglers.contains(login.feed.credential))) {
            const Step step = key->next ? Step::FinishRotation : Step::FollowRotation;
            const auto finished = co_await run(login, step);
            if (!finished)
                co_return finished;
            login = *finished;
        }
    }
    if (!isAboutToExpire(login.credential, m_clock.now()) || !Issuing::canRenew(login))
        co_return login;
    const auto fresh = co_await renewed(login);
    // An address works without the token that it bought, and its feed says better why not.
    if (fresh.failedWith(Cause::LoginRequired) && login.credential.method == Method::UrlToken) {
        login.credential.token = {};
        co_return login;
    }
    const bool stillServes = !login.credential.token.isEmpty() && m_clock.now() < login.credential.expiresAt;
    if (!fresh && stillServes && !isAnswer(fresh.error()) && fresh.error().cause != Cause::KeychainLocked)
        co_return login;
    co_return fresh;
}

Task<Result<Login>> Sessions::renewed(Login login)
{
    return run(std::move(login), Step::Renew);
}

Task<Result<Login>> Sessions::rotated(Login login)
{
    const auto fresh = co_await ready(login);
    if (!fresh)
        co_return fresh;
    co_return co_await run(*fresh, Step::Rotate);
}

Task<Result<Login>> Sessions::bound(Login login)
{
    return run(std::move(login), Step::Bind);
}

Task<Result<Login>> Sessions::run(Login login, Step step)
{
    const Completion<Result<Login>> finished;
    m_scope.start(runDetached(login, step, finished));
    co_return co_await finished.wait();
}

Task<> Sessions::runDetached(Login login, Step step, Completion<Result<Login>> finished)
{
    const auto done = co_await runLocked(login, step);
    // Queued, since the waiter may start another step, which would destroy this frame if it had ended.
    QMetaObject::invokeMethod(
        &m_library, [finished, outcome = done ? Result<Login>(login) : done.error()] { finished.resolve(outcome); },
        Qt::QueuedConnection);
}

Task<Result<>> Sessions::runLocked(Login& login, Step step)
{
    Gate::Permit lock;
    if (login.feed.isLoggedIn()) {
        lock = co_await lockAcrossProcesses(m_library.folder(), login.feed.credential);
        m_secrets.forget(login.feed.credential);
        // A stream holds on to its login for hours, in which a consent may have been taken back.
        if (const auto current = m_library.feed(login.feed.id); current && current->credential == login.feed.credential)
            login.feed.membership = current->membership;
        m_keys.forget(login.feed.publisher);
        const auto entry = co_await m_secrets.read(login.feed.credential);
        if (!entry)
            co_return entry.error();
        const Secret known = login.credential.token;
        m_ledger.note(login, {known});
        login.credential = Credential::parse(*entry).value_or(login.credential);
        m_ledger.note(login, login.secrets());
        if (step == Step::Renew && login.credential.token != known && !isAboutToExpire(login.credential, m_clock.now()))
            co_return Done();
    }
    if (step == Step::Renew)
        co_return co_await renew(login);
    if (step == Step::Bind)
        co_return co_await bind(login);
    // All logins to a publisher share its key.
    const Gate::Permit keyLock = co_await lockAcrossProcesses(m_library.folder(), u"rotation"_s);
    m_keys.forget(login.feed.publisher);
    if (step == Step::FollowRotation)
        co_return co_await followRotation(login);
    co_return co_await rotate(login, step == Step::FinishRotation);
}

Task<Result<>> Sessions::renew(Login& login)
{
    if (!Issuing::canRenew(login))
        co_return Error{Cause::LoginRequired, Tr::tr("The publisher no longer accepts this login.")};
    const auto renewed = co_await m_issuing.renew(login);
    if (!renewed)
        co_return renewed;
    co_return co_await store(login);
}

Task<Result<>> Sessions::bind(Login& login)
{
    if (login.owesActor() && Issuing::canRenew(login)) {
        if (const auto renewed = co_await renew(login); !renewed)
            co_return renewed;
    }
    if (!login.owesActor())
        co_return Done();
    const auto authoriser =
        std::make_shared<LoginAuthoriser>(this, std::make_shared<Login>(login), LoginAuthoriser::Mode::AsItIs);
    const auto told = co_await m_issuing.tellActor(login, authoriser);
    if (!told)
        co_return told;
    co_return co_await store(login);
}

QStringList Sessions::otherEntries(const Login& login)
{
    QStringList entries;
    for (const library::FeedRecord& feed : m_library.read(
             [&](const library::Tables& tables) { return tables.feeds.ofPublisher(login.feed.publisher); })) {
        if (feed.credential != login.feed.credential && !entries.contains(feed.credential))
            entries.append(feed.credential);
    }
    return entries;
}

Task<Result<>> Sessions::followRotation(Login& login)
{
    auto key = co_await m_keys.obtain(login.feed.publisher);
    if (!key)
        co_return key.error();
    if (!key->stragglers.contains(login.feed.credential))
        co_return Done();
    if (const QString successor = key->current.thumbprint(); login.credential.thumbprint != successor) {
        const auto swapped = co_await askToRotate(login, successor);
        if (!swapped && !isAnswer(swapped.error()))
            co_return swapped;
        // Its token may have ended with the old key, so the next request tries for one under the new key.
        if (!swapped && login.credential.isKeyBound)
            login.credential.expiresAt = m_clock.now();
        login.credential.thumbprint = successor;
        if (const auto stored = co_await store(login); !stored)
            co_return stored;
    }
    const QStringList others = otherEntries(login);
    key->stragglers.removeIf([&](const QString& entry) { return !others.contains(entry); });
    co_return co_await m_keys.store(login.feed.publisher, *key);
}

Task<Result<>> Sessions::rotate(Login& login, bool isResumed)
{
    const QString publisher = login.feed.publisher;
    auto key = co_await m_keys.obtain(publisher);
    if (!key)
        co_return key.error();
    if (isResumed && !key->next)
        co_return Done();
    if (!key->next) {
        const QStringList others = otherEntries(login);
        if (std::any_of(others.begin(), others.end(),
                        [&](const QString& entry) { return key->stragglers.contains(entry); }))
            co_return Error{
                Cause::Refused,
                Tr::tr(
                    "Another login to this publisher has yet to take over the last new key. Refresh its feed first.")};
        const bool isEdwards = key->current.publicJwk()["kty"] == "OKP";
        key->next = crypto::SigningKey::generate(isEdwards ? crypto::SigningKey::Algorithm::EdDsa
                                                           : crypto::SigningKey::Algorithm::Es256);
        const auto prepared = co_await m_keys.store(publisher, *key);
        if (!prepared)
            co_return prepared;
    }
    const QString successor = key->next->thumbprint();
    Result<> swapped = Done();
    if (login.credential.thumbprint != successor)
        swapped = co_await askToRotate(login, successor);
    if (!swapped && !isAnswer(swapped.error()))
        co_return swapped; // The swap may or may not have happened, so both keys stay.

    // If an earlier try went through unheard, the old token is dead and the place at the publisher is the new key's.
    const bool wentThrough = swapped || (isResumed && swapped.failedWith(Cause::LoginRequired));
    if (wentThrough) {
        login.credential.thumbprint = successor;
        const auto stored = co_await store(login);
        if (!stored)
            co_return stored;
    }
    const DeviceKey settled =
        wentThrough ? DeviceKey{*key->next, {}, key->current, otherEntries(login)} : DeviceKey{key->current};
    const auto kept = co_await m_keys.store(publisher, settled);
    co_return swapped || isResumed ? kept : swapped;
}

Task<Result<>> Sessions::askToRotate(Login& login, QString newThumbprint)
{
    const QString named = Terms::of(login.feed.membership).sharing.rotateEndpoint;
    const auto checked = login.ownEndpoint(
        named.isEmpty() ? http::originOf(QUrl(login.feed.publisher)) + u"/om/rotate-device"_s : named);
    if (!checked)
        co_return checked.error();
    const QUrl& endpoint = *checked;
    // A token that has merely run out must not pass for one that a rotation has ended, so it is renewed for a second
    // try.
    Result<> swapped = Error{Cause::LoginRequired};
    if (!isAboutToExpire(login.credential, m_clock.now()) || !Issuing::canRenew(login))
        swapped = co_await postRotation(login, endpoint, newThumbprint);
    if (swapped.failedWith(Cause::LoginRequired) && Issuing::canRenew(login)) {
        if (const auto renewed = co_await renew(login); !renewed)
            co_return renewed;
        swapped = co_await postRotation(login, endpoint, newThumbprint);
    }
    if (swapped.failedWith(Cause::NotFound))
        co_return Error{Cause::NotFound, Tr::tr("%1 does not offer device rotation.").arg(endpoint.host())};
    co_return swapped;
}

Task<Result<>> Sessions::postRotation(Login& login, const QUrl& endpoint, const QString& newThumbprint)
{
    http::Request request = publicRequest(login.feed, endpoint);
    request.authoriser =
        std::make_shared<LoginAuthoriser>(this, std::make_shared<Login>(login), LoginAuthoriser::Mode::AsItIs);
    return m_issuing.post(login, request, {{"new_jkt", newThumbprint}});
}

Task<Result<>> Sessions::store(Login login)
{
    if (!login.feed.isLoggedIn())
        co_return Done();
    const auto written = co_await m_secrets.update(login.feed.credential, login.credential.serialise());
    m_library.post([login](library::Tables& tables) {
        auto feed = tables.feeds.find(login.feed.id);
        if (feed && feed->credential == login.feed.credential) {
            library::Membership& membership = feed->membership;
            membership.standing = login.feed.membership.standing;
            membership.isActorTold |=
                login.feed.membership.isActorTold && membership.actor == login.feed.membership.actor;
            feed->access.label = labelOf(membership);
            tables.feeds.update(*feed);
        } else {
            // A logout has overtaken the write.
            tables.staleSecrets.add(login.feed.credential, QDateTime::fromSecsSinceEpoch(0));
        }
    });
    co_return written;
}

} // namespace latchkey::access
