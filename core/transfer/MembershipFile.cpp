#include "core/transfer/MembershipFile.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/Jcs.h"

#include <QJsonDocument>
#include <QUrl>

namespace latchkey::transfer {

namespace {

QString checksumOf(const QByteArray& canonical)
{
    return QString::fromLatin1(crypto::sha256(canonical).toHex());
}

/// Multibase `z` is base58btc, but the reference program writes base64url after it.
bool hasGoodSignature(const QJsonValue& signature, const QByteArray& canonical)
{
    const QByteArray key = signature["publicKeyMultibase"].toString().mid(1).toLatin1();
    const QByteArray value = signature["signatureValue"].toString().mid(1).toLatin1();
    const auto holds = [&](auto decode) {
        const QJsonObject jwk{
            {"crv", "Ed25519"},
            {"x", QString::fromLatin1(crypto::toBase64Url(decode(key).value_or(QByteArray()).right(32)))}};
        return crypto::verifySignature(jwk, canonical, decode(value).value_or(QByteArray()));
    };
    return holds(crypto::fromBase58) || holds(crypto::fromBase64Url);
}

} // namespace

Result<QJsonObject> readMembershipFile(const QByteArray& text, bool wasEncrypted, QStringList& warnings)
{
    QJsonParseError fault;
    QJsonObject document = QJsonDocument::fromJson(text, &fault).object();
    if (fault.error != QJsonParseError::NoError)
        return Error{Cause::BadInput,
                     Tr::tr("The file is cut off or damaged: its JSON breaks at byte %1.").arg(fault.offset)};
    if (!json::words(document, {"type"}).contains(u"OMMembershipExport"))
        return Error{Cause::BadInput, Tr::tr("This is JSON, but not a membership export.")};
    const QJsonValue integrity = document.take(u"integrity");
    const QByteArray canonical = crypto::canonicalJson(document);
    if (json::text(integrity, {"checksum.value"}).toLower() != checksumOf(canonical))
        return Error{Cause::BadInput,
                     Tr::tr("The file's checksum is missing or wrong, so it has been changed or damaged.")};
    if (const QString version = json::text(document, {"spec_version"}); version.section(u'.', 0, 0) != u"1")
        return Error{
            Cause::BadInput,
            Tr::tr("The file is in version %1 of the format, and Latchkey knows version 1.").arg(version.left(20))};
    if (const QStringList hosts = needingEncryption(document); !wasEncrypted && !hosts.isEmpty())
        return Error{
            Cause::Refused,
            Tr::tr("This file is not encrypted, and so may hold personal addresses only. It has tokens or keys for %1.")
                .arg(hosts.join(u", "_s))};
    if (integrity["signature"].isObject() && !hasGoodSignature(integrity["signature"], canonical))
        warnings.append(Tr::tr("The file's signature could not be verified. Its checksum is right."));
    return document;
}

QByteArray writeMembershipFile(QJsonObject document, const std::optional<crypto::SigningKey>& key)
{
    const QByteArray canonical = crypto::canonicalJson(document);
    QJsonObject integrity{
        {"checksum", QJsonObject{{"alg", "sha-256"}, {"canonicalization", "jcs"}, {"value", checksumOf(canonical)}}}};
    if (key)
        integrity["signature"] =
            QJsonObject{{"alg", "EdDSA"},
                        {"publicKeyMultibase", key->multibase()},
                        {"signatureValue", u'z' + QString::fromLatin1(crypto::toBase58(key->sign(canonical)))}};
    document["integrity"] = integrity;
    return crypto::canonicalJson(document);
}

QStringList needingEncryption(const QJsonObject& document)
{
    QStringList hosts;
    for (const QJsonValue& record : json::list(document, {"memberships"}) + json::list(document, {"bundles"})) {
        if (record["auth_method"] != "url-token" || !record["credential"].toObject().isEmpty())
            hosts.append(QUrl(json::text(record, {"provider", "aggregator"})).host());
    }
    return hosts;
}

Result<> checkUnlinkable(const QJsonObject& document)
{
    QHash<QString, QString> publisherByIdentifier;
    for (const QJsonValue& record : json::list(document, {"memberships"})) {
        const QJsonValue credential = record["credential"];
        QList<std::pair<QString, QString>> used;
        for (const char* path : {"access_token", "refresh_token", "dpop_private_key_jwk.x", "holder_key_jwk.x",
                                 "credential_jsonld.credentialSubject.id"})
            used.emplaceBack(json::text(credential, {path}), record["provider"].toString());
        for (const QJsonObject pseudonyms = credential["per_publisher_pseudonyms"].toObject();
             const QString& publisher : pseudonyms.keys())
            used.emplaceBack(pseudonyms[publisher].toString(), publisher);
        for (const auto& [identifier, publisher] : used) {
            if (const QString other = publisherByIdentifier.value(identifier, publisher);
                !identifier.isEmpty() && other != publisher)
                return Error{Cause::Refused, Tr::tr("The memberships of %1 and %2 share an identifier, which would "
                                                    "link them. Export them in separate files.")
                                                 .arg(other, publisher)};
            publisherByIdentifier.insert(identifier, publisher);
        }
    }
    return Done();
}

QJsonObject unknownMembersOf(QJsonObject document)
{
    for (const QString name : {"@context", "type", "spec_version", "exported_at", "exported_by", "subject",
                               "memberships", "bundles", "gifts_pending"})
        document.remove(name);
    return document;
}

} // namespace latchkey::transfer
