#include "core/access/Credential.h"

#include "core/base/Json.h"
#include "core/http/Message.h"

namespace latchkey::access {

namespace {

constexpr std::pair<const char*, Secret Credential::*> secretFields[] = {
    {"address", &Credential::address},
    {"token", &Credential::token},
    {"password", &Credential::password},
    {"refresh_token", &Credential::refreshToken},
    {"former_tokens", &Credential::formerTokens},
    {"feed_token", &Credential::feedToken},
    {"client_secret", &Credential::clientSecret},
    {"held", &Credential::held},
    {"imported", &Credential::imported},
    {"cookies", &Credential::cookies},
};

constexpr std::pair<const char*, QString Credential::*> plainFields[] = {
    {"user", &Credential::user},
    {"thumbprint", &Credential::thumbprint},
    {"token_endpoint", &Credential::tokenEndpoint},
    {"revocation_endpoint", &Credential::revocationEndpoint},
    {"resource", &Credential::resource},
    {"client_id", &Credential::clientId},
    {"token_endpoint_auth_method", &Credential::clientAuthentication},
    {"bundle", &Credential::bundle},
    {"site", &Credential::site},
};

} // namespace

QJsonObject Credential::revealJson() const
{
    QJsonObject json{{"version", 1},
                     {"method", nameOf(method)},
                     {"seal_key", sealKey.toSecret().reveal()},
                     {"key_bound", isKeyBound},
                     {"issued_at", json::fromTime(issuedAt)},
                     {"expires_at", json::fromTime(expiresAt)}};
    for (const auto& [name, field] : secretFields)
        json[name] = (this->*field).reveal();
    for (const auto& [name, field] : plainFields)
        json[name] = this->*field;
    return json::withoutEmpty(json);
}

std::optional<Credential> Credential::fromJson(const QJsonObject& json)
{
    const auto key = crypto::SealKey::fromSecret(Secret(json["seal_key"].toString()));
    if (!key)
        return std::nullopt;
    Credential credential{.method = library::methodNamed(json["method"].toString()),
                          .sealKey = *key,
                          .isKeyBound = json["key_bound"].toBool(),
                          .issuedAt = json::time(json, {"issued_at"}),
                          .expiresAt = json::time(json, {"expires_at"})};
    for (const auto& [name, field] : secretFields)
        credential.*field = Secret(json[name].toString());
    for (const auto& [name, field] : plainFields)
        credential.*field = json[name].toString();
    return credential;
}

Secret Credential::serialise() const
{
    return Secret(QString::fromUtf8(json::compact(revealJson())));
}

std::optional<Credential> Credential::parse(const Secret& serialised)
{
    return fromJson(json::parse(serialised.reveal().toUtf8()));
}

QByteArray clientAuthorisation(const Credential& credential)
{
    return http::basicAuthorisation(QString::fromLatin1(QUrl::toPercentEncoding(credential.clientId)),
                                    QString::fromLatin1(QUrl::toPercentEncoding(credential.clientSecret.reveal())));
}

bool isUsableToken(const Secret& token)
{
    const QString& text = token.reveal();
    const auto isControl = [](QChar c) { return c.category() == QChar::Other_Control; };
    return !text.trimmed().isEmpty() && std::none_of(text.begin(), text.end(), isControl);
}

} // namespace latchkey::access
