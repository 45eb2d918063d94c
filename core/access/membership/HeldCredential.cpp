#include "core/access/membership/HeldCredential.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/Jose.h"
#include "core/http/Address.h"
#include "core/http/Packing.h"

#include <QLocale>

namespace latchkey::access {

namespace {

/// A document, or the claims of one that comes as a JWT.
QJsonObject credentialDocument(const QByteArray& bytes)
{
    const QJsonObject plain = json::parse(bytes);
    return plain.isEmpty() ? crypto::unverifiedClaims(Secret(QString::fromLatin1(bytes.trimmed()))) : plain;
}

bool isMarked(const QJsonObject& statusList, qint64 index)
{
    const QByteArray encoded =
        json::text(statusList, {"credentialSubject.encodedList", "vc.credentialSubject.encodedList"}).toLatin1();
    const auto packed = crypto::fromBase64Url(encoded.startsWith('u') ? encoded.sliced(1) : encoded);
    const auto bits = http::gunzip(packed.value_or(QByteArray()), 16 * http::megabyte);
    return bits && index >= 0 && index / 8 < bits->size() && (bits->at(index / 8) & (0x80 >> (index % 8))) != 0;
}

} // namespace

Result<HeldCredential> HeldCredential::fromFile(const QJsonObject& file)
{
    const HeldCredential held(file["credential"].toObject(file));
    if (held.document().isEmpty())
        return Error{Cause::BadInput,
                     Tr::tr("This is not a credential with its key: it needs credential_jsonld and holder_key_jwk.")};
    if (!held.isSelective() && !crypto::SigningKey::fromJwk(held.m_held["holder_key_jwk"].toObject()))
        return Error{Cause::BadInput,
                     Tr::tr("The credential's holder key is missing, or is not an Ed25519 or P-256 key.")};
    return held;
}

QJsonObject HeldCredential::document() const
{
    const QJsonValue embedded = m_held["credential_jsonld"];
    return embedded.isString() ? credentialDocument(embedded.toString().toLatin1()) : embedded.toObject();
}

QJsonObject HeldCredential::subject() const
{
    return json::list(document(), {"credentialSubject"}).value(0).toObject();
}

QString HeldCredential::issuer() const
{
    return json::text(document(), {"issuer", "issuer.id"});
}

QDateTime HeldCredential::validUntil() const
{
    return json::time(document(), {"validUntil", "credentialSubject.validUntil"});
}

QStringList HeldCredential::audience() const
{
    return json::words(subject(), {"audience"});
}

bool HeldCredential::isSelective() const
{
    return m_held["type"] == "OM-VC-SD" ||
           json::text(json::list(document(), {"proof"}).value(0), {"cryptosuite"}).startsWith(u"bbs");
}

bool HeldCredential::identifiesHolder(const Terms& terms) const
{
    const auto issuedHere = [&] {
        const QString host = QUrl::fromPercentEncoding(issuer().section(u':', 2, 2).toUtf8());
        return http::isWithinOrigin(QUrl(terms.provider),
                                    QUrl(issuer().startsWith(u"did:web:") ? u"https://"_s + host : issuer()));
    };
    QJsonObject claims = subject();
    if (claims.value(u"id").toString().startsWith(u"did:key:") && issuedHere())
        claims.remove(u"id");
    for (const QString name :
         {"type", "publisher", "tier", "tiers", "feature", "features", "validFrom", "validUntil", "subject_pseudonym"})
        claims.remove(name);
    return !claims.isEmpty() || json::list(document(), {"credentialSubject"}).size() > 1 || document().contains(u"sub");
}

Result<> HeldCredential::checkFor(const Terms& terms, const QString& aggregator, const QDateTime& now) const
{
    const QString publisher = canonicalProvider(json::text(subject(), {"publisher"}));
    if (isSelective())
        return Error{Cause::LoginRequired,
                     Tr::tr("This credential needs selective disclosure (BBS), which Latchkey cannot do. It is kept "
                            "and can be exported, but it cannot be presented.")};
    if (!audience().isEmpty() && !takesBundle(terms, audience(), {aggregator, issuer()}))
        return Error{Cause::Refused, Tr::tr("This publisher is not part of the bundle, so it was not sent.")};
    if (audience().isEmpty() && !publisher.isEmpty() && publisher != terms.provider)
        return Error{Cause::Refused, Tr::tr("This credential is for %1, so it was not sent.").arg(publisher)};
    if (validUntil().isValid() && validUntil() < now)
        return Error{Cause::LoginRequired, Tr::tr("This credential expired on %1.")
                                               .arg(QLocale().toString(validUntil().date(), QLocale::ShortFormat))};
    return Done();
}

Task<Result<>> HeldCredential::checkStatus(http::Client& client, library::FeedRecord feed) const
{
    QList<QJsonValue> entries = json::list(document(), {"credentialStatus"}).mid(0, 4);
    if (const QUrl noted(m_held["status_list_url"].toString()); entries.isEmpty() && noted.hasFragment())
        entries.append(QJsonObject{{"statusListCredential", noted.toString(QUrl::RemoveFragment)},
                                   {"statusListIndex", noted.fragment()}});
    for (const QJsonValue& entry : std::as_const(entries)) {
        const QString purpose = entry["statusPurpose"].toString(u"revocation"_s);
        const auto list = checkedEndpoint(QUrl(entry["statusListCredential"].toString()), QUrl(feed.url));
        if (!list || (purpose != u"revocation" && purpose != u"suspension"))
            continue;
        http::Request request = publicRequest(feed, *list);
        request.obeysBackoff = false;
        const auto response = co_await client.fetch(request);
        if (response &&
            isMarked(credentialDocument(response->body), json::number(entry, {"statusListIndex"}).value_or(-1))) {
            co_return Error{Cause::LoginRequired, purpose == u"revocation"
                                                      ? Tr::tr("This credential has been revoked by its issuer.")
                                                      : Tr::tr("This credential has been suspended by its issuer.")};
        }
    }
    co_return Done();
}

Secret HeldCredential::presentation(const QString& provider, const QDateTime& now) const
{
    const auto key = crypto::SigningKey::fromJwk(m_held["holder_key_jwk"].toObject());
    if (!key)
        return {};
    const QString did = u"did:key:"_s + key->multibase();
    const QString holder = subject()["id"].toString(did);
    const QJsonObject claims{{"@context", QJsonArray{"https://www.w3.org/ns/credentials/v2"}},
                             {"type", QJsonArray{"VerifiablePresentation"}},
                             {"holder", holder},
                             {"iss", holder},
                             {"aud", provider},
                             {"iat", now.toSecsSinceEpoch()},
                             {"exp", now.toSecsSinceEpoch() + 300},
                             {"jti", QString::fromLatin1(crypto::randomBytes(16).toHex())},
                             {"verifiableCredential", QJsonArray{m_held["credential_jsonld"]}}};
    const QJsonObject header{
        {"typ", "vp+jwt"}, {"cty", "vp"}, {"kid", did + u'#' + key->multibase()}, {"jwk", key->publicJwk()}};
    return Secret(QString::fromLatin1(key->signJws(header, json::compact(claims))));
}

bool takesBundle(const Terms& terms, const QStringList& audience, const QStringList& aggregatorNames)
{
    const auto isThisPublisher = [&](const QString& member) { return canonicalProvider(member) == terms.provider; };
    const auto isTrusted = [&](const QString& name) {
        return std::any_of(terms.aggregators.begin(), terms.aggregators.end(),
                           [&](const QString& trusted) { return name == trusted || name.startsWith(trusted + u'/'); });
    };
    return std::any_of(audience.begin(), audience.end(), isThisPublisher) &&
           std::any_of(aggregatorNames.begin(), aggregatorNames.end(), isTrusted);
}

} // namespace latchkey::access
