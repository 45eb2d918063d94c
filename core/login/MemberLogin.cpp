#include "core/login/MemberLogin.h"

#include "core/access/membership/Discovery.h"
#include "core/access/membership/HeldCredential.h"
#include "core/access/oauth/AuthorisationServer.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::login {

using access::Login;
using access::Terms;
using library::FeedId;
using library::Method;
using OnFailure = Logins::OnFailure;

namespace {

Method tokenMethodOf(const Terms& terms)
{
    return terms.offersMethod(Method::Dpop) ? Method::Dpop : Method::Bearer;
}

bool takesTokens(const Terms& terms)
{
    return terms.offersMethod(Method::Dpop) || terms.offersMethod(Method::Bearer) ||
           !terms.offersMethod(Method::UrlToken);
}

Login atAddress(Login login, const Secret& address)
{
    login.credential = {.method = Method::UrlToken,
                        .address = address,
                        .sealKey = login.credential.sealKey,
                        .feedToken = login.credential.feedToken};
    login.feed.publisher = access::publisherOf(login.feed, login.feedAddress());
    return login;
}

/// Where the reference publishers keep a personal feed.
Secret personalAddressOf(const Login& login)
{
    const QString endpoint = Terms::of(login.feed.membership).tokenEndpoint;
    const QString exchangePath = u"/api/om/token"_s;
    const bool isBeside = endpoint.endsWith(exchangePath) && login.maySend(access::Cargo::Claim, QUrl(endpoint));
    return Secret((isBeside ? endpoint.chopped(exchangePath.size()) : login.feed.publisher) + u"/feed/om/"_s +
                  QString::fromLatin1(QUrl::toPercentEncoding(login.credential.feedToken.reveal())) + u'/');
}

} // namespace

Task<Result<Login>> MemberLogin::begin(FeedId feed)
{
    auto record = m_library.feed(feed);
    if (!record)
        co_return library::unknownFeedError(feed);
    if (!record->membership.exists())
        co_return Error{Cause::BadInput, Tr::tr("This feed offers no Open Membership login.")};
    Login login{*record};
    login.credential = co_await m_credentials.keepingSeals(*record, login.credential);
    const auto found = co_await access::discover(m_client, *record, m_sessions.ledger().concealerFor(login));
    const auto take = [feed, found, now = m_clock.now()](library::Tables& tables) {
        auto current = tables.feeds.find(feed).value_or(library::FeedRecord());
        access::takeDiscovery(current, found, now);
        tables.feeds.update(current);
        return current;
    };
    const auto taken = co_await m_library.write(take);
    if (!taken)
        co_return taken.error();
    if (!taken->membership.problem.isEmpty())
        co_return found.error();
    login.feed = *taken;
    login.feed.credential.clear();
    login.feed.publisher = access::publisherOf(login.feed);
    login.feed.membership.standing = {};
    login.feed.membership.isActorTold = false;
    const Terms terms = Terms::of(login.feed.membership);
    login.credential.method = tokenMethodOf(terms);
    if (const auto revocation = login.ownEndpoint(terms.revocationEndpoint))
        login.credential.revocationEndpoint = revocation->toString(QUrl::FullyEncoded);
    if (record->hasSecretAddress) {
        const auto grant = co_await m_credentials.grantFor(*record);
        if (grant && grant->credential())
            login.credential.address = grant->credential()->address;
    }
    co_return login;
}

bool MemberLogin::hasWorkingLogin(FeedId feed) const
{
    return m_library.feed(feed).value_or(library::FeedRecord()).hasWorkingLogin();
}

Task<Result<>> MemberLogin::inBrowser(FeedId feed, access::OpenBrowser openBrowser)
{
    auto login = co_await begin(feed);
    if (!login)
        co_return login.error();
    const auto server = co_await access::findAuthorisationServer(m_client, *login, m_library.feeds());
    const auto page =
        server ? access::checkedEndpoint(QUrl(server->authorisationEndpoint), QUrl(login->feed.url)) : server.error();
    if (!page)
        co_return page.error();
    // The keychain is asked first, so that nobody logs in for nothing.
    const auto writable = co_await m_credentials.checkWritable();
    if (!writable)
        co_return writable;
    access::BrowserConsent consent;
    const auto client = co_await access::registerClient(m_client, login->feed, *server, consent.redirectUri());
    if (!client)
        co_return client.error();
    // OpenID servers give a refresh token only after asking the user.
    const http::Form fields{{"client_id", client->id},
                            {"scope", server->scopes.join(u' ')},
                            {"resource", server->resource},
                            {"prompt", server->scopes.contains(u"offline_access") ? "consent" : ""}};
    const auto code = co_await consent.ask(*page, fields, openBrowser, server->issuer, server->promisesIss);
    if (!code)
        co_return code.error();

    access::Credential& credential = login->credential;
    credential.clientId = client->id;
    credential.clientSecret = client->secret;
    credential.clientAuthentication = client->authentication;
    credential.tokenEndpoint = server->tokenEndpoint;
    credential.revocationEndpoint = server->revocationEndpoint;
    credential.resource = server->resource;
    if (credential.method == Method::Dpop || Terms::of(login->feed.membership).sharing.countsKeys()) {
        const auto key = co_await m_sessions.keys().obtain(login->feed.publisher, server->keyAlgorithm);
        if (!key)
            co_return key.error();
    }
    const auto issued = co_await m_sessions.issuing().grant(*login, *code);
    if (!issued)
        co_return issued;
    co_return co_await m_logins.connect(*login, OnFailure::KeepIfFirst);
}

Task<Result<>> MemberLogin::withSecret(FeedId feed, Secret secret)
{
    const Secret text(secret.reveal().trimmed());
    const QJsonObject object = json::parse(text.reveal().toUtf8());
    if (object.isEmpty() && (text.reveal().startsWith(u'{') || !access::isUsableToken(text)))
        co_return Error{
            Cause::BadInput,
            Tr::tr(
                "This is not a token, an address or a credential: it is blank, has several lines, or is broken JSON.")};
    const auto login = co_await begin(feed);
    if (!login)
        co_return login.error();
    if (http::isWebAddress(QUrl(text.reveal())))
        co_return co_await withAddress(*login, text);
    if (object.isEmpty())
        co_return co_await withToken(*login, text);
    const OnFailure onFailure = hasWorkingLogin(feed) ? OnFailure::ChangeNothing : OnFailure::KeepIfFirst;
    const auto connected = co_await withReply(*login, object, onFailure);
    if (connected.failedWith(Cause::NotFound))
        co_return co_await withCredential(*login, object, OnFailure::KeepIfFirst);
    co_return connected;
}

Task<Result<>> MemberLogin::withAddress(Login login, Secret address)
{
    // The public feed that the address was pasted into has no claim on its token, unless the feed there agrees.
    const bool isElsewhere = !login.parties().include(QUrl(address.reveal()));
    login = atAddress(login, address);
    const QString claimant = login.feed.publisher;
    if (isElsewhere)
        login.feed.publisher = http::originOf(login.feedAddress());
    Logins::Trial trial = co_await m_logins.tryOut(login);
    // Where keys are counted, the one that has just been shown has to stay.
    if (trial.feed && trial.feed->loaded->feed &&
        access::providerIn(trial.feed->loaded->feed->membership) == claimant &&
        !Terms::of(login.feed.membership).sharing.countsKeys())
        trial.login.feed.publisher = claimant;
    co_return co_await m_logins.conclude(std::move(trial), OnFailure::ChangeNothing);
}

Task<Result<>> MemberLogin::withPassword(FeedId feed, QString user, Secret password, bool allowsHttp)
{
    auto login = co_await begin(feed);
    if (!login)
        co_return login.error();
    login->feed.allowsHttp = login->feed.allowsHttp || allowsHttp;
    login->credential.method = Method::HttpBasic;
    login->credential.user = user;
    login->credential.password = password;
    co_return co_await m_logins.connect(*login, OnFailure::ChangeNothing);
}

Task<Result<>> MemberLogin::withReply(Login login, QJsonObject reply, OnFailure onFailure)
{
    m_sessions.issuing().takeStanding(login, reply);
    if (!json::value(reply, {"credential_jsonld", "credential.credential_jsonld"}).isNull())
        co_return co_await withCredential(login, reply, onFailure);
    const Secret address(json::text(reply, {"feed_url"}));
    const Secret feedToken(json::text(reply, {"feed_token"}));
    if (!address.isEmpty()) {
        if (const auto checked = access::checkedEndpoint(QUrl(address.reveal()), QUrl(login.feed.url)); !checked)
            co_return checked.error();
        if (address.reveal() != login.feed.url)
            login.credential.address = address;
    }
    login.credential.feedToken = feedToken;
    if (m_sessions.issuing().takeReply(login, reply)) {
        if (!takesTokens(Terms::of(login.feed.membership)) && !address.isEmpty())
            login.credential.method = Method::UrlToken;
        co_return co_await m_logins.connect(login, onFailure);
    }
    if (!address.isEmpty()) {
        login.credential.method = Method::UrlToken;
        co_return co_await m_logins.connect(login, onFailure);
    }
    if (!feedToken.isEmpty())
        co_return co_await withToken(login, feedToken);
    co_return Error{Cause::NotFound,
                    Tr::tr("The publisher sent no login along. Log in, or paste your personal address.")};
}

Task<Result<>> MemberLogin::withToken(Login login, Secret token)
{
    const Terms terms = Terms::of(login.feed.membership);
    m_sessions.ledger().note(login, {token});
    if (!takesTokens(terms)) {
        login.credential.feedToken = token;
        const auto connected =
            co_await m_logins.connect(atAddress(login, personalAddressOf(login)), OnFailure::ChangeNothing);
        if (connected.failedWith(Cause::NotFound))
            co_return Error{Cause::NotFound,
                            Tr::tr("The publisher has no feed for this token. Use your whole personal address.")};
        co_return connected;
    }
    // Nothing tells a feed token from an access token, except that the publisher exchanges the first.
    Result<> exchanged = Done();
    if (crypto::unverifiedClaims(token).isEmpty() && !terms.tokenEndpoint.isEmpty()) {
        const QJsonObject body{{"feed_token", token.reveal()}};
        exchanged = co_await m_sessions.issuing().exchange(login, body);
        if (exchanged.failedWith(Cause::DeviceLimit) || exchanged.failedWith(Cause::KeychainLocked) ||
            exchanged.failedWith(Cause::Throttled))
            co_return exchanged;
        if (exchanged)
            login.credential.feedToken = token;
    }
    if (login.credential.token.isEmpty()) {
        const QJsonObject reply{{"access_token", token.reveal()}};
        m_sessions.issuing().takeReply(login, reply);
    }
    Logins::Trial trial = co_await m_logins.tryOut(login);
    // The reference publisher hands out tokens that its feed then ignores, since that goes by the address alone.
    const bool isUnmoved = trial.feed ? !trial.opensSomething() : trial.feed.failedWith(Cause::LoginRequired);
    if (isUnmoved && !login.credential.feedToken.isEmpty() && login.credential.method == Method::Bearer) {
        Logins::Trial personal = co_await m_logins.tryOut(atAddress(login, personalAddressOf(login)));
        if (!personal.failure())
            trial = std::move(personal);
    }
    if (exchanged.failedWith(Cause::LoginRequired) && trial.showsOnlyTeasers())
        co_return Error{Cause::LoginRequired, Tr::tr("The publisher does not know this token.")};
    if (exchanged.failedWith(Cause::Refused) &&
        (trial.showsOnlyTeasers() || trial.feed.failedWith(Cause::LoginRequired)))
        co_return exchanged;
    co_return co_await m_logins.conclude(std::move(trial), OnFailure::ChangeNothing);
}

Task<Result<>> MemberLogin::withCredential(Login login, QJsonObject file, OnFailure onFailure)
{
    const auto held = access::HeldCredential::fromFile(file);
    if (!held)
        co_return held.error();
    login.credential.method = Method::VcPresentation;
    login.credential.held = Secret(QString::fromUtf8(json::compact(held->reveal())));
    m_sessions.issuing().takeStanding(login, held->subject());
    login.feed.membership.standing.validUntil = held->validUntil();
    if (held->audience().isEmpty() && !held->isSelective())
        co_return co_await presentAndConnect(login, onFailure);
    if (held->audience().isEmpty()) {
        if (hasWorkingLogin(login.feed.id))
            co_return Error{Cause::Refused, Tr::tr("This credential needs selective disclosure (BBS), which Latchkey "
                                                   "cannot do. Your present login stays as it is.")};
        // It cannot be presented, but it is the listener's, and an export must carry it on.
        const auto kept = co_await m_logins.connect(login, OnFailure::KeepIfFirst);
        co_return kept ? held->checkFor({}, {}, {}) : kept;
    }

    const QString issuer =
        held->issuer().startsWith(u"did:web:") ? u"https://"_s + held->issuer().section(u':', 2, 2) : held->issuer();
    const QJsonValue now = json::fromTime(m_clock.now());
    const QJsonObject made{{"aggregator", http::originOf(QUrl(issuer))},
                           {"bundle_id", held->subject()["bundleId"].toString()},
                           {"credential", held->reveal()},
                           {"audience", QJsonArray::fromStringList(held->audience())},
                           {"added_at", now},
                           {"updated_at", now}};
    const QJsonObject bundle = file.contains(u"aggregator") ? file : made;
    co_return co_await withBundle(login, bundle, onFailure);
}

Task<Result<>> MemberLogin::withBundle(Login login, QJsonObject bundle, OnFailure onFailure)
{
    const access::HeldCredential held(bundle.value(u"credential").toObject());
    const Terms terms = Terms::of(login.feed.membership);
    const QString aggregator = access::canonicalProvider(bundle.value(u"aggregator").toString());
    // An aggregator that sold the bundle need not be in it.
    const bool isOnlySold = !access::takesBundle(terms, held.audience(), {aggregator, held.issuer()}) &&
                            http::isWithinOrigin(QUrl(terms.provider), QUrl(aggregator));
    login.credential.held = Secret(QString::fromUtf8(json::compact(bundle)));
    Result<> issued = Done();
    if (!isOnlySold)
        issued = co_await m_sessions.issuing().renew(login);
    const bool isGood = issued || issued.failedWith(Cause::DeviceLimit);
    // It would take the place of the bundle that other logins rest on.
    if (!isGood && !m_wallet.entryOfBundle(bundle).isEmpty())
        co_return issued;
    const auto entry = co_await m_wallet.putBundle(bundle);
    if (!entry)
        co_return entry.error();
    if (isOnlySold || !isGood)
        co_return issued;
    login.credential.held = {};
    login.credential.bundle = *entry;
    co_return co_await m_logins.connect(login, onFailure);
}

Task<Result<>> MemberLogin::presentAndConnect(Login login, OnFailure onFailure)
{
    const auto issued = co_await m_sessions.issuing().renew(login);
    if (!issued && !issued.failedWith(Cause::DeviceLimit))
        co_return issued;
    co_return co_await m_logins.connect(login, onFailure);
}

std::optional<MemberLogin::Shortcut> MemberLogin::shortcutFor(const library::FeedRecord& feed)
{
    const QString provider = access::providerIn(feed.membership.declared);
    if (feed.hasSecretAddress || !http::isWithinOrigin(QUrl(provider), QUrl(feed.url)))
        return std::nullopt;
    for (const library::FeedRecord& other :
         m_library.read([&](const library::Tables& tables) { return tables.feeds.ofPublisher(provider); })) {
        const bool isShareable = !other.hasSecretAddress && other.access.method != Method::UrlToken;
        if (other.id != feed.id && isShareable && other.access.state == library::AccessState::Identified)
            return Shortcut{other.title, other.id};
    }
    if (const auto bundle = m_wallet.bundleFor(feed))
        return Shortcut{.title = QUrl(bundle->publisher).host(), .bundle = bundle->entry};
    return std::nullopt;
}

Task<Result<>> MemberLogin::withShortcut(FeedId feed)
{
    auto login = co_await begin(feed);
    if (!login)
        co_return login.error();
    const auto shortcut = shortcutFor(login->feed);
    if (!shortcut)
        co_return Error{Cause::NotFound, Tr::tr("No login or bundle in the library opens this feed.")};
    if (shortcut->feed != 0)
        co_return co_await m_logins.share(shortcut->feed, feed);
    login->credential.method = Method::VcPresentation;
    login->credential.bundle = shortcut->bundle;
    co_return co_await presentAndConnect(*login, OnFailure::KeepIfFirst);
}

Task<Result<>> MemberLogin::setTrustsHost(FeedId feed, bool trusts)
{
    return m_library.changeFeed(feed, [trusts](library::FeedRecord& record) {
        record.membership.trustedOrigin = trusts ? http::originOf(QUrl(record.url)) : QString();
    });
}

} // namespace latchkey::login
