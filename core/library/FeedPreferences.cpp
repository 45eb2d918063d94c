#include "core/library/FeedPreferences.h"

#include "core/base/Json.h"

namespace latchkey::library {

FeedPreferences FeedPreferences::fromJson(const QJsonObject& json)
{
    FeedPreferences preferences{.name = json["name"].toString(),
                                .order = Order(json["order"].toInt()),
                                .isQuiet = json["quiet"].toInt() != 0,
                                .speed = json["speed"].toDouble(),
                                .introSeconds = json["intro"].toDouble(),
                                .outroSeconds = json["outro"].toDouble(),
                                .downloadsNewest = json["download"].toInt(),
                                .keepsNewest = json["keep"].toInt(),
                                .deletesPlayed = json["delete-played"].toInt() != 0,
                                .readsFullText = json["full-text"].toInt() != 0,
                                .pin = http::Pin::fromText(json["pin"].toString()),
                                .picture = Picture(json["picture"].toInt()),
                                .skippedChapters = json["skip-chapters"].toString().split(u',', Qt::SkipEmptyParts),
                                .transcriptLanguage = json["transcript-language"].toString()};
    for (const QJsonValue& rule : json::list(json, {"rules"}))
        preferences.rules.append(
            {rule["words"].toString(), rule["absent"].toInt() != 0, Rule::Action(rule["action"].toInt())});
    return preferences;
}

void FeedPreferences::setPin(QJsonObject& json, const http::Pin& pin)
{
    if (pin.fingerprint.isEmpty())
        json.remove(u"pin");
    else
        json[u"pin"] = pin.toText();
}

} // namespace latchkey::library
