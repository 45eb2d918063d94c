#include "core/feed/Gating.h"

#include "core/base/Json.h"
#include "core/feed/Dates.h"

namespace latchkey::feed {

namespace {

const QStringList levelNames{"open", "preview", "locked", "members-only"};

/// A level that this version does not know is surely not open.
Level levelNamed(const QString& name)
{
    const qsizetype index = levelNames.indexOf(name.toLower());
    return name.isEmpty() ? Level::Open : index < 0 ? Level::Locked : Level(index);
}

} // namespace

QString nameOf(Level level)
{
    return levelNames.at(int(level));
}

Level Gating::levelAt(const QDateTime& time) const
{
    for (const Window& window : windows) {
        if ((!window.start.isValid() || window.start <= time) && (!window.end.isValid() || time < window.end))
            return window.level;
    }
    return level;
}

QDateTime Gating::nextChange(const QDateTime& time) const
{
    const bool isOpen = levelAt(time) == Level::Open;
    QDateTime next;
    for (const Window& window : windows) {
        for (const QDateTime& edge : {window.start, window.end}) {
            if (edge.isValid() && edge > time && (!next.isValid() || edge < next) &&
                (levelAt(edge) == Level::Open) != isOpen)
                next = edge;
        }
    }
    return next;
}

bool Gating::isEverGated() const
{
    return level != Level::Open || std::any_of(windows.begin(), windows.end(),
                                               [](const Window& window) { return window.level != Level::Open; });
}

Gating Gating::fromJson(const QJsonObject& om)
{
    constexpr qsizetype windowLimit = 100;
    Gating gating{.level = levelNamed(json::text(om, {"access", "access.value"})),
                  .tiers = json::words(om, {"access.tier", "tier", "tiers"}),
                  .features = json::words(om, {"access.feature", "feature", "includes"}),
                  .openToGroups = json::text(om, {"access.scope", "scope"}) == u"group",
                  .preview = json::text(om, {"preview"}),
                  .unlockUrl = json::text(om, {"unlock", "unlock.href", "unlock.value"}),
                  .unlockMethod = json::text(om, {"unlock.method"}).toUpper(),
                  .hasFullText = om["full_text"].toBool(),
                  .admitted = om["admitted"].toBool()};
    for (const QJsonValue& window : json::list(om, {"windows", "window"}).mid(0, windowLimit)) {
        const Window read{parseDate(json::text(window, {"start", "from"})),
                          parseDate(json::text(window, {"end", "until"})),
                          levelNamed(json::text(window, {"value", "access", "kind"}))};
        if (read.start.isValid() || read.end.isValid())
            gating.windows.append(read);
    }
    return gating;
}

QJsonObject Gating::toJson() const
{
    if (!isEverGated())
        return {};
    QJsonArray times;
    for (const Window& window : windows)
        times.append(QJsonObject{{"start", json::fromTime(window.start)},
                                 {"end", json::fromTime(window.end)},
                                 {"value", nameOf(window.level)}});
    return json::withoutEmpty({{"access", nameOf(level)},
                               {"tier", tiers.join(u' ')},
                               {"feature", features.join(u' ')},
                               {"scope", openToGroups ? "group" : ""},
                               {"preview", preview},
                               {"windows", times},
                               {"unlock", json::withoutEmpty({{"href", unlockUrl}, {"method", unlockMethod}})},
                               {"full_text", hasFullText},
                               {"admitted", admitted}});
}

} // namespace latchkey::feed
