#include "core/fediverse/People.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::fediverse {

namespace {

Relation relationIn(const QJsonValue& json)
{
    return {json["following"].toBool(), json["requested"].toBool(), json["followed_by"].toBool(),
            json["muting"].toBool(), json["blocking"].toBool()};
}

} // namespace

Task<Result<Person>> People::find(QString id)
{
    const auto relating =
        m_api.get(u"/api/v1/accounts/relationships?id%5B%5D="_s + QString::fromLatin1(QUrl::toPercentEncoding(id)));
    const auto account = co_await m_api.get(apiPath("accounts", id));
    if (!account)
        co_return account.error();
    Person person{id,
                  json::text(*account, {"display_name", "username", "acct"}),
                  json::text(*account, {"acct"}),
                  json::text(*account, {"avatar_static", "avatar"}),
                  json::text(*account, {"note"}),

                  json::number(*account, {"followers_count"}).value_or(0)};
    const auto relations = co_await relating;
    const auto own = co_await m_api.ownId();
    if (relations && (*relations)[0].isObject() && own && *own != id)
        person.relation = relationIn((*relations)[0]);
    co_return person;
}

Task<Result<Relation>> People::setTie(QString id, Tie tie, bool isSet)
{
    const QString verb = (isSet ? u"/"_s : u"/un"_s) + QStringList{"follow", "mute", "block"}.at(int(tie));
    const auto relation = co_await m_api.send("POST", apiPath("accounts", id, verb));
    if (!relation)
        co_return relation.error();
    const auto unlist = [id](library::Tables& tables) { tables.posts.unlistBy(id); };
    if (isSet && tie != Tie::Follow)
        std::ignore = co_await m_library.write(unlist);
    co_return relationIn(*relation);
}

Task<bool> People::canMute()
{
    const bool isSnac = co_await m_api.isSnac();
    co_return !isSnac;
}

} // namespace latchkey::fediverse
