#include "core/login/Checkout.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::login {

using access::Login;
using access::Terms;
using library::FeedId;
using Outcome = Checkout::Outcome;

namespace {

/// A credential that was issued for our key comes without it.
QJsonObject withHolderKey(QJsonObject reply, const QJsonObject& holderKey)
{
    const QJsonValue credential = json::value(reply, {"credential_jsonld", "verifiable_credential", "credential"});
    if (!credential.isNull() && credential["credential_jsonld"].isUndefined() && !reply.contains(u"holder_key_jwk"))
        reply["credential"] =
            QJsonObject{{"type", "OM-VC"}, {"credential_jsonld", credential}, {"holder_key_jwk", holderKey}};
    return reply;
}

QString holderOf(const crypto::SigningKey& key, const Terms& terms)
{
    return terms.offersMethod(library::Method::VcPresentation) ? u"did:key:"_s + key.multibase() : QString();
}

} // namespace

Task<Result<QString>> Checkout::start(FeedId feed, Order order, access::OpenBrowser openBrowser)
{
    const auto login = co_await m_login.begin(feed);
    if (!login)
        co_return login.error();
    const Terms terms = Terms::of(login->feed.membership);
    const auto offer = std::find_if(terms.offers.begin(), terms.offers.end(),
                                    [&](const access::Offer& each) { return each.id == order.offer; });
    if (offer == terms.offers.end() || offer->checkoutEndpoint.isEmpty())
        co_return Error{Cause::NotFound, Tr::tr("The publisher does not sell this in the app. Try its website.")};
    const auto endpoint = login->ownEndpoint(offer->checkoutEndpoint);
    if (!endpoint)
        co_return endpoint.error();
    const auto writable = co_await m_credentials.checkWritable();
    if (!writable)
        co_return writable.error();

    const auto holderKey = crypto::SigningKey::generate();
    const QString actor = order.isGift ? QString() : login->actorFor(*endpoint);
    http::Request request = access::publicRequest(login->feed, *endpoint);
    request.post(json::withoutEmpty({{"actor", actor},
                                     {"offer_id", offer->id},
                                     {"psp", offer->psp},
                                     {"price_id", offer->priceId},
                                     {"as_gift", order.isGift ? QJsonValue(true) : QJsonValue()},
                                     {"gift_recipient_email", order.recipient},
                                     {"gift_message", order.message},
                                     {"holder", order.isGift ? QString() : holderOf(holderKey, terms)}}));
    const auto reply = co_await access::fetchObject(m_client, request, Tr::tr("checkout reply"));
    if (!reply)
        co_return reply.error();
    const QUrl named(json::text(*reply, {"checkout_url", "session_url", "redirect_to"}));
    const auto page = named.isEmpty() ? Error{Cause::Server, Tr::tr("The publisher sent no payment page.")}
                                      : access::checkedEndpoint(named, request.source);
    if (!page)
        co_return page.error();

    const library::WalletRecord row{.kind = access::Wallet::Kind::Payment,
                                    .publisher = login->feed.publisher,
                                    .details = {{"feed", feed}, {"title", login->feed.title}}};
    const QJsonObject payment{{"feed", feed},
                              {"session_id", json::text(*reply, {"session_id"})},
                              {"offer", offer->id},
                              {"gift", order.isGift},
                              {"actor", actor},
                              {"message", order.message},
                              {"holder_key_jwk", holderKey.revealJwk()}};
    const auto entry = co_await m_wallet.put(row, payment);
    const auto opened = entry ? openBrowser(*page) : entry.error();
    if (!opened)
        co_return opened.error();
    co_return entry;
}

Task<Result<Outcome>> Checkout::finish(QString entry)
{
    const auto payment = co_await m_wallet.reveal(entry);
    if (!payment)
        co_return payment.error();
    const auto login = co_await m_login.begin((*payment)["feed"].toInteger());
    if (!login)
        co_return login.error();
    m_sessions.ledger().note(*login, {Secret((*payment)["session_id"].toString())});
    const auto reply = co_await awaitPayment(*login, (*payment)["session_id"].toString());
    Result<Outcome> outcome = Outcome::NeedsLogin;
    if (reply)
        outcome = co_await collect(*login, *payment, *reply);
    else
        outcome = reply.error();
    if (outcome || reply.failedWith(Cause::Gone))
        std::ignore = co_await m_wallet.remove(entry);
    co_return outcome;
}

Task<Result<QJsonObject>> Checkout::awaitPayment(Login login, QString session)
{
    const auto endpoint = login.ownEndpoint(Terms::of(login.feed.membership).entitlementsEndpoint);
    if (!endpoint || session.isEmpty())
        co_return Error{Cause::Gone, Tr::tr("This publisher does not report payments to apps. When you have paid, log "
                                            "in or paste your personal address.")};
    const http::Request request =
        access::publicRequest(login.feed, http::withQuery(*endpoint, {{"session_id", session}}));
    const QDateTime deadline = m_clock.now().addSecs(3600);
    for (int round = 0; m_clock.now() < deadline; ++round) {
        const auto document = co_await access::fetchDocument(m_client, request, Tr::tr("entitlement"));
        // The answer becomes this feed's login, so it has to be the publisher's own.
        if (document && !login.maySend(access::Cargo::Claim, document->servedFrom))
            co_return access::strangerError(login.feed, document->servedFrom);
        const auto reply = document ? Result<QJsonObject>(document->object) : document.error();
        const QString state = reply ? json::text(*reply, {"status", "state"}).toLower() : QString();
        // The reference publisher calls whatever is unpaid failed, and gives the session's own state as the reason.
        const QString reason = state == u"failed" ? json::text(*reply, {"reason"}).toLower() : QString();
        if (reply.failedWith(Cause::Gone) || state == u"expired" || reason == u"expired")
            co_return Error{Cause::Gone, Tr::tr("The payment page has expired.")};
        if (state == u"failed" && reason != u"open" && reason != u"complete" && reason != u"unpaid")
            co_return Error{Cause::Gone, Tr::tr("The publisher says that the payment failed.")};
        if (state == u"active" || state == u"ready" || (reply && json::flag(*reply, {"active"}) == true) ||
            reply.failedWith(Cause::Refused))
            co_return reply;
        const qint64 asked = reply.failedWith(Cause::Throttled) ? m_clock.now().secsTo(reply.error().retryAt) : 0;
        co_await delay(std::chrono::seconds(std::max<qint64>(asked, std::min(1 + round / 10, 10))));
    }
    co_return Error{Cause::Timeout,
                    Tr::tr("The payment has not arrived yet. You can check again on the Memberships page.")};
}

Task<Result<Outcome>> Checkout::collect(Login login, QJsonObject payment, QJsonObject reply)
{
    if (payment["gift"].toBool()) {
        const QString code = json::text(reply, {"redemption_token", "gift_token", "gift.redemption_token"});
        if (code.isEmpty())
            co_return Outcome::GiftSent;
        const QJsonObject gift =
            json::withoutEmpty({{"redemption_url", Terms::of(login.feed.membership).giftEndpoint},
                                {"redemption_token", code},
                                {"offer_reference", payment["offer"].toString()},
                                {"gift_message", payment["message"].toString()},
                                {"received_at", json::fromTime(m_clock.now())},
                                {"expires_at", json::fromTime(json::time(reply, {"expires_at"}))}});
        const auto kept = co_await m_wallet.putGift(gift);
        co_return kept ? Result<Outcome>(Outcome::GiftKept) : kept.error();
    }
    login.feed.membership.isActorTold =
        login.feed.membership.sharesActor && payment["actor"] == login.feed.membership.actor;
    auto connected = co_await m_login.withReply(login, withHolderKey(reply, payment["holder_key_jwk"].toObject()));
    if (connected.failedWith(Cause::NotFound)) {
        m_sessions.issuing().takeStanding(login, reply);
        const QJsonObject body{{"session_id", payment["session_id"].toString()}};
        const auto exchanged = co_await m_sessions.issuing().exchange(login, body);
        if (exchanged.failedWith(Cause::Unreachable) || exchanged.failedWith(Cause::Timeout) ||
            exchanged.failedWith(Cause::KeychainLocked) || exchanged.failedWith(Cause::DeviceLimit) ||
            exchanged.failedWith(Cause::Throttled))
            co_return exchanged.error();
        if (!exchanged)
            co_return Outcome::NeedsLogin;
        connected = co_await m_login.withIssued(login);
    }
    co_return connected ? Result<Outcome>(Outcome::LoggedIn) : connected.error();
}

Task<Result<Outcome>> Checkout::redeem(FeedId feed, Secret code)
{
    auto login = co_await m_login.begin(feed);
    if (!login)
        co_return login.error();
    const Terms terms = Terms::of(login->feed.membership);
    if (terms.giftEndpoint.isEmpty())
        co_return Error{Cause::NotFound, Tr::tr("This publisher offers no gifts.")};
    const auto endpoint = login->ownEndpoint(terms.giftEndpoint);
    if (!endpoint)
        co_return endpoint.error();
    // A code works once, so what it buys must have somewhere to go.
    const auto writable = co_await m_credentials.checkWritable();
    if (!writable)
        co_return writable.error();
    const auto holderKey = crypto::SigningKey::generate();
    http::Request request = access::publicRequest(login->feed, *endpoint);
    request.post(json::withoutEmpty({{"redemption_token", code.reveal().trimmed()},
                                     {"holder", holderOf(holderKey, terms)},
                                     {"actor", login->actorFor(*endpoint)}}));
    m_sessions.ledger().note(*login, {Secret(code.reveal().trimmed())});
    const auto reply = co_await m_sessions.issuing().ask(*login, request);
    if (reply.failedWith(Cause::LoginRequired) || reply.failedWith(Cause::NotFound) || reply.failedWith(Cause::Gone))
        co_return Error{Cause::Refused, Tr::tr("The publisher does not know this code, or it has been used.")};
    if (!reply)
        co_return reply.error();
    login->feed.membership.isActorTold = !login->actorFor(*endpoint).isEmpty();
    const auto connected = co_await m_login.withReply(*login, withHolderKey(*reply, holderKey.revealJwk()),
                                                      Logins::OnFailure::KeepUnlessRefused);
    if (!connected && !connected.failedWith(Cause::NotFound))
        co_return connected.error();
    for (const library::WalletRecord& gift : m_wallet.of(access::Wallet::Kind::Gift)) {
        const auto held = co_await m_wallet.reveal(gift.entry);
        if (held && (*held)["redemption_token"] == code.reveal().trimmed())
            std::ignore = co_await m_wallet.remove(gift.entry);
    }
    co_return connected ? Outcome::LoggedIn : Outcome::NeedsLogin;
}

Task<Result<QUrl>> Checkout::portalPage(FeedId feed)
{
    const auto record = m_library.feed(feed);
    if (!record)
        co_return library::unknownFeedError(feed);
    const auto grant = co_await m_credentials.grantFor(*record);
    auto endpoint = grant ? grant->reveal(Terms::of(record->membership).portalEndpoint) : grant.error();
    if (endpoint)
        endpoint = access::checkedEndpoint(*endpoint, QUrl(record->url));
    if (!endpoint)
        co_return endpoint;
    // A portal either answers a member with the address of a page, or is that page itself.
    http::Request request = grant->endpointRequest(*endpoint);
    request.followsRedirects = false;
    request.obeysBackoff = false;
    auto response = co_await m_client.fetch(request);
    // The reference publisher wants the feed token in the query. That address is asked here, and never opened.
    const Secret feedToken = grant->credential() ? grant->login().feedToken() : Secret();
    if (response && response->status == 400 && !feedToken.isEmpty() &&
        grant->login().maySend(access::Cargo::Claim, *endpoint)) {
        request.url = http::withQuery(*endpoint, {{"feed_token", feedToken.reveal()}});
        response = co_await m_client.fetch(request);
    }
    if (!response)
        co_return response.error();
    if (response->status == 409)
        co_return Error{Cause::Refused, Tr::tr("The publisher has no running subscription for you to manage.")};
    // A page that wants the browser's own login is still worth opening.
    if (response->status >= 400 &&
        (response->status > 403 || response->status == 400 || response->mediaType().endsWith("json")))
        co_return access::refusalError(*response, *record, grant->concealer());
    const QString named = response->isSuccess()
                              ? json::text(json::parse(response->body), {"url", "portal_url", "redirect_to"})
                              : QString::fromUtf8(response->header("Location"));
    co_return named.isEmpty() ? endpoint : access::checkedEndpoint(endpoint->resolved(QUrl(named)), request.source);
}

} // namespace latchkey::login
