#include "core/access/membership/Issuing.h"

#include "core/access/membership/Discovery.h"
#include "core/access/membership/HeldCredential.h"
#include "core/access/membership/Notices.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"

#include <QRegularExpression>

namespace latchkey::access {

namespace {

void postAsClient(http::Request& request, http::Form form, const Credential& credential)
{
    if (credential.clientAuthentication == u"client_secret_basic")
        request.headers.emplaceBack("Authorization", clientAuthorisation(credential));
    else
        form += {{"client_id", credential.clientId}, {"client_secret", credential.clientSecret.reveal()}};
    request.post(form);
}

/// The simple endpoint, where a publisher has that beside an OAuth one.
Result<QUrl> exchangeEndpoint(const Login& login)
{
    const QString simple = json::text(login.feed.membership.discovery, {"endpoints.token"});
    const QString endpoint = simple.isEmpty() ? Terms::of(login.feed.membership).tokenEndpoint : simple;
    if (endpoint.isEmpty())
        return Error{Cause::LoginRequired, Tr::tr("The publisher names no token endpoint.")};
    return login.ownEndpoint(endpoint);
}

void retire(Credential& credential, const Secret& token)
{
    constexpr qsizetype kept = 8;
    QStringList former = (token.reveal() + u'\n' + credential.formerTokens.reveal()).split(u'\n', Qt::SkipEmptyParts);
    former.removeDuplicates();
    credential.formerTokens = Secret(former.mid(0, kept).join(u'\n'));
}

Secret tokenIn(const QJsonObject& reply)
{
    return Secret(json::text(reply, {"access_token", "token", "jwt"}));
}

} // namespace

Task<Result<std::optional<crypto::SigningKey>>> Issuing::keyFor(Login login)
{
    const bool needsProof = login.credential.method == Method::Dpop || login.credential.isKeyBound ||
                            login.credential.trialKey || !login.credential.thumbprint.isEmpty() ||
                            Terms::of(login.feed.membership).sharing.countsKeys();
    if (!needsProof || login.feed.publisher.isEmpty())
        co_return std::optional<crypto::SigningKey>();
    if (login.credential.trialKey)
        co_return login.credential.trialKey;
    const auto key = co_await m_keys.obtain(login.feed.publisher);
    if (!key)
        co_return key.error();
    co_return key->forLogin(login.feed.credential, login.credential.thumbprint);
}

Task<Result<>> Issuing::grant(Login& login, http::Form form)
{
    http::Request asking = publicRequest(login.feed, QUrl(login.credential.tokenEndpoint));
    for (const auto& [name, value] : std::as_const(form)) {
        if (name.startsWith("code"))
            m_ledger.note(login, {Secret(value)});
    }
    form.emplaceBack("resource", login.credential.resource);
    form.emplaceBack("actor", login.actorFor(asking.url));
    postAsClient(asking, form, login.credential);
    return request(login, asking);
}

Task<Result<>> Issuing::exchange(Login& login, QJsonObject body)
{
    const auto endpoint = exchangeEndpoint(login);
    if (!endpoint)
        co_return endpoint.error();
    co_return co_await post(login, publicRequest(login.feed, *endpoint), body);
}

Task<Result<>> Issuing::post(Login& login, http::Request request, QJsonObject body, bool obeysBackoff)
{
    if (const QString actor = login.actorFor(request.url); !actor.isEmpty())
        body["actor"] = actor;
    request.post(body);
    request.obeysBackoff = obeysBackoff;
    return this->request(login, request);
}

Task<Result<>> Issuing::tellActor(Login& login, std::shared_ptr<http::Authoriser> authoriser)
{
    const auto endpoint = exchangeEndpoint(login);
    if (!endpoint)
        co_return endpoint.error();
    http::Request telling = publicRequest(login.feed, *endpoint);
    telling.authoriser = std::move(authoriser);
    telling.post(QJsonObject{{"actor", login.actorFor(*endpoint)}});
    const auto reply = co_await ask(login, telling);
    if (!reply)
        co_return reply.error();
    // A password could not renew a token that took its place.
    if (login.credential.method != Method::HttpBasic)
        takeReply(login, *reply);
    login.feed.membership.isActorTold = true;
    co_return Done();
}

Task<Result<>> Issuing::renew(Login& login)
{
    Credential& credential = login.credential;
    if (credential.refreshToken.isEmpty()) {
        const QJsonObject body{{"feed_token", login.feedToken().reveal()}};
        auto renewing = credential.method == Method::VcPresentation ? present(login) : exchange(login, body);
        co_return co_await renewing;
    }
    if (credential.tokenEndpoint.isEmpty()) {
        const auto named = login.ownEndpoint(Terms::of(login.feed.membership).tokenEndpoint);
        if (!named)
            co_return named.error();
        credential.tokenEndpoint = named->toString(QUrl::FullyEncoded);
    }
    const http::Form form{{"grant_type", "refresh_token"}, {"refresh_token", credential.refreshToken.reveal()}};
    co_return co_await grant(login, form);
}

bool Issuing::canRenew(const Login& login)
{
    return !login.credential.refreshToken.isEmpty() || login.credential.method == Method::VcPresentation ||
           (!login.feedToken().isEmpty() && !Terms::of(login.feed.membership).tokenEndpoint.isEmpty());
}

Task<> Issuing::revoke(Credential credential)
{
    const QUrl endpoint(credential.revocationEndpoint);
    const bool hasRefresh = !credential.refreshToken.isEmpty();
    if (!http::isSecure(endpoint) || (!hasRefresh && credential.token.isEmpty()))
        co_return;
    // The feed, which would say how private its publisher is, may be gone.
    http::Request revoking = discreetly({.url = endpoint});
    postAsClient(revoking,
                 {{"token", (hasRefresh ? credential.refreshToken : credential.token).reveal()},
                  {"token_type_hint", hasRefresh ? "refresh_token" : "access_token"}},
                 credential);
    std::ignore = co_await m_client.fetch(revoking);
}

Task<Result<QJsonObject>> Issuing::ask(Login login, http::Request request)
{
    if (const auto checked = checkedEndpoint(request.url, request.source); !checked)
        co_return checked.error();
    if (!request.authoriser) {
        const auto key = co_await keyFor(login);
        if (!key)
            co_return key.error();
        request.authoriser = m_prover.authoriser(*key);
    }
    const auto response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    const QJsonObject reply = json::parse(response->body);
    m_ledger.noteReply(login, reply);
    if (response->isSuccess())
        co_return reply;
    Error refusal = refusalError(*response, login.feed, m_ledger.concealerFor(login));
    refusal.status = response->status;
    co_return refusal;
}

Task<Result<>> Issuing::request(Login& login, http::Request request)
{
    const auto key = co_await keyFor(login);
    if (!key)
        co_return key.error();
    auto reply = co_await ask(login, request);
    if (!reply)
        co_return reply.error();
    const QJsonObject claims = crypto::unverifiedClaims(tokenIn(*reply));
    // A refresh token is for what the first token was for, and its successor must not be dropped.
    if (login.credential.refreshToken.isEmpty() &&
        !isTokenFor(login.parties(), request.url, json::words(claims, {"aud"})))
        co_return Error{Cause::Refused,
                        Tr::tr("%1 issued a token for another publisher, so it was not used.").arg(request.url.host())};
    if (!takeReply(login, *reply))
        co_return Error{Cause::Server,
                        Tr::tr("The answer from %1 holds no token that can be used.").arg(request.url.host())};
    // A point in time is on the server's clock.
    if (!json::number(*reply, {"expires_in"}))
        login.credential.expiresAt = login.credential.expiresAt.addSecs(-m_prover.skewAt(request.url));
    if (!login.actorFor(request.url).isEmpty())
        login.feed.membership.isActorTold = true;
    login.credential.thumbprint = *key ? (*key)->thumbprint() : QString();
    co_return Done();
}

bool Issuing::takeReply(Login& login, const QJsonObject& reply) const
{
    Credential& credential = login.credential;
    const Secret token = tokenIn(reply);
    if (!isUsableToken(token))
        return false;
    const QJsonObject claims = crypto::unverifiedClaims(token);
    m_ledger.note(login, {credential.token, credential.refreshToken});
    retire(credential, credential.token);
    credential.token = token;
    const QString type = json::text(reply, {"token_type"});
    credential.isKeyBound =
        type.isEmpty() ? credential.method == Method::Dpop : type.compare(u"DPoP", Qt::CaseInsensitive) == 0;
    if (const QString rotated = json::text(reply, {"refresh_token"}); !rotated.isEmpty())
        retire(credential, std::exchange(credential.refreshToken, Secret(rotated)));
    const auto lifetime = json::number(reply, {"expires_in"});
    const QDateTime stated = json::time(reply, {"expires_at"});
    credential.expiresAt = lifetime           ? m_clock.now().addSecs(std::clamp<qint64>(*lifetime, 0, 1'000'000'000))
                           : stated.isValid() ? stated
                                              : json::time(claims, {"exp"});
    credential.issuedAt = m_clock.now();
    m_ledger.noteReply(login, reply);
    takeStanding(login, claims);
    takeStanding(login, reply);
    return true;
}

void Issuing::takeStanding(Login& login, const QJsonObject& statement) const
{
    m_ledger.noteReply(login, statement);
    login.feed.membership.standing.takeFrom(m_ledger.concealerFor(login).clear(statement));
}

Task<Result<Secret>> Issuing::presentation(Login login, QUrl endpoint)
{
    QJsonObject record = json::parse(login.credential.held.reveal().toUtf8());
    if (!login.credential.bundle.isEmpty()) {
        const auto bundle = co_await m_secrets.read(login.credential.bundle);
        if (!bundle)
            co_return bundle.failedWith(Cause::SecretMissing)
                ? Error{Cause::LoginRequired, Tr::tr("The bundle behind this login has been removed.")}
                : bundle.error();
        record = json::parse(bundle->reveal().toUtf8());
    }
    const Terms terms = Terms::of(login.feed.membership);
    const auto held = HeldCredential::fromFile(record);
    const QDateTime now = m_prover.timeAt(endpoint);
    const auto usable =
        held ? held->checkFor(terms, canonicalProvider(record.value(u"aggregator").toString()), now) : held.error();
    if (!usable)
        co_return usable.error();
    if (login.feed.publisher != terms.provider)
        co_return Error{Cause::Refused,
                        Tr::tr("The feed's provider could not be verified, so the credential was not sent.")};
    if (!login.maySend(held->identifiesHolder(terms) ? Cargo::IdentifyingCredential : Cargo::AnonymousCredential,
                       endpoint)) {
        co_return Error{Cause::Refused,
                        terms.privacy == Privacy::PseudonymousRequired
                            ? Tr::tr("This publisher takes only pseudonymous credentials, so this one was not sent.")
                        : terms.isPseudonymous()
                            ? Tr::tr("This publisher knows its members by pseudonyms, and this credential says who you "
                                     "are, so it was not sent. Log in another way.")
                            : Tr::tr("The publisher names no endpoint of its own to present a credential to.")};
    }
    const auto standing = co_await held->checkStatus(m_client, login.feed);
    if (!standing)
        co_return standing.error();
    const Secret shown = held->presentation(terms.provider, now);
    m_ledger.note(login, {shown});
    co_return shown;
}

Task<Result<>> Issuing::present(Login& login)
{
    const auto endpoint = login.reveal(Terms::of(login.feed.membership).verificationEndpoint);
    if (!endpoint)
        co_return endpoint.error();
    for (bool isFirst = true;; isFirst = false) {
        const qint64 skew = m_prover.skewAt(*endpoint);
        const auto shown = co_await presentation(login, *endpoint);
        if (!shown)
            co_return shown.error();
        const QJsonObject body{{"presentation", shown->reveal()}};
        const auto issued = co_await post(login, publicRequest(login.feed, *endpoint), body);
        // A presentation is dated, so one by a wrong clock is made again.
        if (issued || !isFirst || skew == m_prover.skewAt(*endpoint))
            co_return issued;
    }
}

Error refusalError(const http::Response& response, const library::FeedRecord& feed, const secrets::Concealer& concealer)
{
    if (const auto limit = deviceLimitIn(response, feed, concealer))
        return *limit;
    if (const auto refusal = proofRefusalIn(response))
        return *refusal;
    static const QRegularExpression plainCode(u"^[a-z_ ]{1,40}$"_s);
    const QString code = *concealer.clear(json::text(json::parse(response.body), {"error", "error.code"}));
    const bool isRefusal = response.status == 400 || response.status == 401 || response.status == 403 ||
                           (response.status == 404 && !code.isEmpty());
    if (!isRefusal)
        return http::statusError(response);
    return {
        Cause::LoginRequired,
        Tr::tr("%1 refused the request (%2).")
            .arg(response.url.host(), code.contains(plainCode) ? code : u"HTTP "_s + QString::number(response.status))};
}

} // namespace latchkey::access
