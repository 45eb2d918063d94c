#include "core/library/Memory.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"

namespace latchkey::library {

QJsonObject Memory::toJson() const
{
    const auto unlessZero = [](double number) { return number == 0 ? QJsonValue() : QJsonValue(number); };
    return json::withoutEmpty({{"type", kind == Kind::Bookmark ? "bookmark" : "sitting"},
                               {"id", id},
                               {"stamp", stamp},
                               {"removed", isRemoved ? QJsonValue(true) : QJsonValue()},
                               {"keys", u"%1 %2 %3"_s.arg(keys.guid).arg(keys.enclosure).arg(keys.title)},
                               {"time", json::fromTime(time)},
                               {"position", unlessZero(position)},
                               {"seconds", unlessZero(seconds)},
                               {"saved_by_speed", unlessZero(savedBySpeed)},
                               {"saved_by_skipping", unlessZero(savedBySkipping)},
                               {"show", show},
                               {"title", title},
                               {"link", link},
                               {"note", note},
                               {"passage", passage}});
}

std::optional<Memory> Memory::fromJson(const QJsonObject& line)
{
    if ((line[u"type"] != "bookmark" && line[u"type"] != "sitting") || line[u"id"].toInteger() <= 0)
        return std::nullopt;
    const auto span = [&](QStringView name) { return std::clamp(line[name].toDouble(), -1e7, 1e7); };
    const QStringList keys = line[u"keys"].toString().split(u' ');
    return Memory{line[u"id"].toInteger(),
                  line[u"type"] == "bookmark" ? Kind::Bookmark : Kind::Sitting,
                  std::clamp<Stamp>(line[u"stamp"].toInteger(), 0, latestStamp),
                  line[u"removed"].toBool(),
                  {keys.value(0).toLongLong(), keys.value(1).toLongLong(), keys.value(2).toLongLong()},
                  json::time(line, {"time"}),
                  span(u"position"),
                  span(u"seconds"),
                  span(u"saved_by_speed"),
                  span(u"saved_by_skipping"),
                  line[u"show"].toString(),
                  line[u"title"].toString(),
                  line[u"link"].toString(),
                  line[u"note"].toString(),
                  line[u"passage"].toString()};
}

} // namespace latchkey::library
