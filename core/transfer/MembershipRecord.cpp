#include "core/transfer/MembershipRecord.h"

#include "core/access/PersonalAddress.h"
#include "core/access/membership/HeldCredential.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::transfer {

using library::Method;

namespace {

void overlay(QJsonObject& object, const QJsonObject& members, bool replaces)
{
    for (auto member = members.begin(); member != members.end(); ++member) {
        if (replaces || !object.contains(member.key()))
            object[member.key()] = member.value();
    }
}

QJsonObject tokenShape(const access::Credential& credential)
{
    // All after the endpoint are ours. Without its client, a refresh token is of no use.
    return json::withoutEmpty({{"type", credential.method == Method::Dpop ? "dpop_bound_token" : "bearer_token"},
                               {"access_token", credential.token.reveal()},
                               {"refresh_token", credential.refreshToken.reveal()},
                               {"expires_at", json::fromTime(credential.expiresAt)},
                               {"token_endpoint", credential.tokenEndpoint},
                               {"client_id", credential.clientId},
                               {"client_secret", credential.clientSecret.reveal()},
                               {"token_endpoint_auth_method", credential.clientAuthentication},
                               {"feed_token", credential.feedToken.reveal()},
                               {"resource", credential.resource},
                               {"revocation_endpoint", credential.revocationEndpoint}});
}

bool hasSecretFeed(const QJsonObject& record)
{
    return record["auth_method"] == "url-token" || access::looksPersonal(Secret(record["feed_url"].toString()));
}

} // namespace

bool isPortable(const library::FeedRecord& feed)
{
    return feed.isLoggedIn() && !access::providerIn(feed.membership.declared).isEmpty() &&
           !QList{Method::PodPass, Method::HttpBasic, Method::Website}.contains(feed.access.method);
}

QJsonObject toRecord(const access::Login& login, const std::optional<crypto::SigningKey>& deviceKey)
{
    const auto& [feed, credential] = login;
    const access::Terms terms = access::Terms::of(feed.membership);
    QJsonObject record = json::parse(credential.imported.reveal().toUtf8());
    const QJsonObject before = record.value(u"credential").toObject();
    const bool isImported = !record.isEmpty();

    QJsonObject shape = before;
    if (credential.method == Method::VcPresentation)
        overlay(shape, json::parse(credential.held.reveal().toUtf8()), false);
    else if (credential.method != Method::UrlToken && before["access_token"] != credential.token.reveal())
        overlay(shape, tokenShape(credential), true);
    if (deviceKey && before["dpop_private_key_jwk"]["x"] != deviceKey->publicJwk()["x"]) {
        // A personal feed shows its policy only to a request that already counts as a device.
        const QJsonValue policy =
            credential.address.isEmpty() ? QJsonValue() : json::value(feed.membership.declared, {"sharing_policy"});
        overlay(shape,
                json::withoutEmpty({{"dpop_private_key_jwk", deviceKey->revealJwk()},
                                    {"dpop_public_key_thumbprint", u"sha-256:"_s + deviceKey->thumbprint()},
                                    {"sharing_policy", policy}}),
                true);
    }
    if (isImported && shape == before)
        return record;

    const bool hasToken = credential.issuedAt.isValid() && credential.method != Method::UrlToken &&
                          credential.method != Method::VcPresentation;
    // The reference harness refuses entitlements that have other members than its own, or that have no end.
    QJsonObject entitlements = feed.membership.standing.toJson();
    entitlements.remove(u"entitlement_url");
    if (const auto document = login.reveal(feed.membership.standing.entitlementUrl); document && !document->isEmpty()) {
        if (!shape.isEmpty())
            shape["entitlement_url"] = document->toString(QUrl::FullyEncoded);
        else if (terms.entitlementsEndpoint.isEmpty())
            entitlements["entitlement_url"] = document->toString(QUrl::FullyEncoded);
    }
    if (!entitlements.isEmpty() && !entitlements.contains(u"valid_until"))
        entitlements["valid_until"] = unknownTime;
    overlay(
        record,
        json::withoutEmpty({{"credential", shape},
                            {"entitlements", entitlements},
                            {"updated_at", json::fromTime(hasToken ? credential.issuedAt : feed.membership.since)}}),
        true);
    const QString wellKnown = http::originOf(QUrl(terms.provider)) + u"/.well-known/open-membership"_s;
    overlay(record,
            json::withoutEmpty({{"provider", terms.provider},
                                {"discovery", terms.discoveryUrl.isEmpty() || secrets::isSealed(terms.discoveryUrl)
                                                  ? wellKnown
                                                  : terms.discoveryUrl},
                                {"feed_url", credential.address.isEmpty() ? feed.url : credential.address.reveal()},
                                {"auth_method", nameOf(credential.method)},
                                {"added_at", json::fromTime(feed.membership.since)},
                                {"privacy_mode", terms.isPseudonymous() ? nameOf(terms.privacy) : QString()}}),
            false);
    overlay(record, {{"added_at", unknownTime}, {"updated_at", unknownTime}}, false);
    return record;
}

Result<library::FeedRecord> feedOfRecord(const QJsonObject& record)
{
    const QUrl address(record["feed_url"].toString());
    if (!http::isWebAddress(address) || !address.userInfo().isEmpty() ||
        !http::isWebAddress(QUrl(access::providerIn(record))))
        return Error{Cause::BadInput, Tr::tr("The record's provider or feed_url is not a web address.")};
    library::FeedRecord feed{.hasSecretAddress = hasSecretFeed(record), .title = address.host()};
    feed.url = feed.hasSecretAddress ? http::redact(address) : record["feed_url"].toString();
    feed.membership.declared =
        json::withoutEmpty({{"provider", access::providerIn(record)},
                            {"discovery", record["discovery"].toString()},
                            {"privacy", record["privacy_mode"].toString()},
                            {"sharing_policy", json::value(record, {"credential.sharing_policy"})}});
    // The token in the record has been going to this feed all along.
    if (!record["credential"].toObject().isEmpty())
        feed.membership.trustedOrigin = http::originOf(address);
    feed.membership.since = json::time(record, {"added_at"});
    return feed;
}

Result<access::Credential> credentialOfRecord(const QJsonObject& record)
{
    const QJsonObject shape = record["credential"].toObject();
    const auto secret = [&](const char* name) { return Secret(json::text(shape, {name})); };
    access::Credential credential{.method = library::methodNamed(record["auth_method"].toString()),
                                  .address = Secret(hasSecretFeed(record) ? record["feed_url"].toString() : QString()),
                                  .token = secret("access_token"),
                                  .expiresAt = json::time(shape, {"expires_at"}),
                                  .refreshToken = secret("refresh_token"),
                                  .feedToken = secret("feed_token"),
                                  .tokenEndpoint = json::text(shape, {"token_endpoint"}),
                                  .revocationEndpoint = json::text(shape, {"revocation_endpoint"}),
                                  .resource = json::text(shape, {"resource"}),
                                  .clientId = json::text(shape, {"client_id"}),
                                  .clientSecret = secret("client_secret"),
                                  .clientAuthentication = json::text(shape, {"token_endpoint_auth_method"}),
                                  .imported = Secret(QString::fromUtf8(json::compact(record)))};
    credential.isKeyBound = credential.method == Method::Dpop;
    credential.trialKey = crypto::SigningKey::fromJwk(shape["dpop_private_key_jwk"].toObject());
    credential.thumbprint = credential.trialKey ? credential.trialKey->thumbprint() : QString();
    if (credential.method == Method::VcPresentation) {
        if (const auto held = access::HeldCredential::fromFile(shape); !held)
            return held.error();
        QJsonObject held = shape;
        held.remove(u"dpop_private_key_jwk");
        credential.held = Secret(QString::fromUtf8(json::compact(held)));
    } else if (credential.method == Method::Dpop && !credential.trialKey) {
        return Error{Cause::BadInput, Tr::tr("The record's DPoP key is missing, or is not an Ed25519 or P-256 key.")};
    } else if (credential.method == Method::Dpop || credential.method == Method::Bearer) {
        if (!access::isUsableToken(credential.token) && credential.refreshToken.isEmpty())
            return Error{Cause::BadInput, Tr::tr("The record has no usable token.")};
    } else if (credential.method != Method::UrlToken) {
        return Error{Cause::BadInput, Tr::tr("The format has no shape for this record's method of login.")};
    }
    return credential;
}

} // namespace latchkey::transfer
