#include "core/sync/Report.h"

#include "core/base/Json.h"

namespace latchkey::sync {

void Report::count(const library::Marks& before, const library::Marks& after)
{
    if (before.read.value != after.read.value || std::abs(before.position.value - after.position.value) >= 1)
        ++positions;
    if (before.starred.value != after.starred.value || before.queued.value != after.queued.value ||
        (after.queued.value && before.place.value != after.place.value))
        ++others;
}

Report& Report::operator+=(const Report& other)
{
    added += other.added;
    removed += other.removed;
    positions += other.positions;
    others += other.others;
    sent += other.sent;
    articles += other.articles;
    warnings += other.warnings;
    warnings.removeDuplicates();
    return *this;
}

Status Status::load(library::Library& library, const QString& setting)
{
    const QJsonObject stored = json::parse(library.setting(setting).toUtf8());
    return {json::time(stored, {"worked_at"}), json::time(stored, {"moved_at"}),
            stored["received"].toInt(),        stored["sent"].toInt(),
            stored["failure"].toString(),      stored["warnings"].toVariant().toStringList()};
}

Task<Result<>> Status::record(library::Library& library, QString setting, Result<Report> outcome, QDateTime now)
{
    return library.write([setting, outcome, now](library::Tables& tables) {
        QJsonObject stored = json::parse(tables.settings.value(setting).toUtf8());
        stored["failure"] = outcome ? QString() : outcome.error().message;
        stored["warnings"] = QJsonArray::fromStringList(outcome ? outcome->warnings : QStringList());
        if (outcome)
            stored["worked_at"] = json::fromTime(now);
        if (outcome && outcome->received() + outcome->sent > 0) {
            stored["moved_at"] = json::fromTime(now);
            stored["received"] = outcome->received();
            stored["sent"] = outcome->sent;
        }
        tables.settings.set(setting, QString::fromUtf8(json::compact(stored)));
    });
}

} // namespace latchkey::sync
