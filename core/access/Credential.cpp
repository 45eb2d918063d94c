#include "core/access/Credential.h"

#include <QJsonDocument>

namespace latchkey::access {

Secret Credential::serialise() const
{
    const QJsonObject json{{"version", 1},
                           {"method", nameOf(method)},
                           {"address", address.reveal()},
                           {"token", token.reveal()},
                           {"user", user},
                           {"password", password.reveal()},
                           {"seal_key", sealKey.toSecret().reveal()}};
    return Secret(QString::fromUtf8(QJsonDocument(json).toJson(QJsonDocument::Compact)));
}

std::optional<Credential> Credential::parse(const Secret& serialised)
{
    const QJsonObject json = QJsonDocument::fromJson(serialised.reveal().toUtf8()).object();
    const auto key = crypto::SealKey::fromSecret(Secret(json["seal_key"].toString()));
    if (!key)
        return std::nullopt;
    return Credential{.method = library::methodNamed(json["method"].toString()),
                      .address = Secret(json["address"].toString()),
                      .token = Secret(json["token"].toString()),
                      .user = json["user"].toString(),
                      .password = Secret(json["password"].toString()),
                      .sealKey = *key};
}

bool isUsableToken(const Secret& token)
{
    const QString& text = token.reveal();
    const auto isControl = [](QChar c) { return c.category() == QChar::Other_Control; };
    return !text.trimmed().isEmpty() && std::none_of(text.begin(), text.end(), isControl);
}

} // namespace latchkey::access
