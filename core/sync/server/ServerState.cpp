#include "core/sync/server/ServerState.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::sync {

namespace {

const QString stateSetting = u"local/sync/server"_s;
/// All that version 0.1.0 remembered of subscriptions.
const QString oldCursorSetting = u"local/sync/subscriptions"_s;

constexpr std::pair<const char*, qint64 ServerState::*> numberMembers[] = {
    {"subscriptions_at", &ServerState::subscriptionsAt},
    {"actions_at", &ServerState::actionsAt},
    {"history_at", &ServerState::historyAt},
    {"history_size", &ServerState::historySize},
    {"history_feeds", &ServerState::historyFeeds},
};

constexpr std::pair<const char*, QSet<qint64> ServerState::*> setMembers[] = {
    {"listed", &ServerState::listed},
    {"crowded_seconds", &ServerState::crowdedSeconds},
    {"sought_episodes", &ServerState::soughtEpisodes},
};

} // namespace

ServerState ServerState::load(library::Library& library)
{
    const QJsonObject stored = json::parse(library.setting(stateSetting).toUtf8());
    if (stored.isEmpty())
        return {.subscriptionsAt = library.setting(oldCursorSetting).toLongLong()};
    ServerState state{json::flag(stored, {"by_device"}), json::words(stored, {"devices"})};
    for (const auto& [name, member] : numberMembers)
        state.*member = stored[name].toInteger();
    for (const auto& [name, member] : setMembers) {
        for (const QJsonArray numbers = stored[name].toArray(); const QJsonValue number : numbers)
            (state.*member).insert(number.toInteger());
    }
    return state;
}

Task<Result<>> ServerState::save(library::Library& library) const
{
    QJsonObject stored{{"devices", QJsonArray::fromStringList(devices)}};
    if (isByDevice)
        stored["by_device"] = *isByDevice;
    for (const auto& [name, member] : numberMembers)
        stored[name] = this->*member;
    for (const auto& [name, member] : setMembers) {
        QJsonArray numbers;
        for (const qint64 number : this->*member)
            numbers.append(number);
        stored[name] = numbers;
    }
    return library.write([text = QString::fromUtf8(json::compact(stored))](library::Tables& tables) {
        tables.settings.set(stateSetting, text);
    });
}

void ServerState::forget(library::Tables& tables)
{
    for (const QString& setting : {stateSetting, oldCursorSetting, library::clockOffsetSetting})
        tables.settings.set(setting, {});
}

} // namespace latchkey::sync
