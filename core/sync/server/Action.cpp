#include "core/sync/server/Action.h"

#include "core/base/Json.h"
#include "core/base/Utc.h"
#include "core/sync/server/Server.h"

namespace latchkey::sync {

using library::secondOf;

namespace {

// `started` has 32 bits on the servers. From this value on, it cannot be a place in an episode.
constexpr qint64 startedEpoch = 1'000'000'000;
constexpr qint64 leastStarted = 500'000'000;
/// AntennaPod takes no position of zero, so this one stands for it.
constexpr qint64 beginning = 1;

QString timestampOf(qint64 seconds)
{
    return QDateTime::fromSecsSinceEpoch(seconds, utc).toString(Qt::ISODate).chopped(1);
}

Progress progressIn(qint64 position, qint64 total, bool isLatchkeys)
{
    // AntennaPod sends three zeroes for a played episode whose length it does not know.
    if (position == 0 && total == 0)
        return played;
    const qint64 ending = isLatchkeys ? 0 : std::min<qint64>(total / 50, 30);
    return total > 0 && position >= total - ending ? played : position <= beginning ? unplayed : position;
}

void setProgress(library::Marks& marks, Progress progress, Stamp stamp)
{
    if (progressOf(marks) != progress) {
        marks.read.value = progress == played;
        marks.position = {progress == played ? 0 : double(progress), stamp};
    } else if (progress != played) {
        marks.position.stamp = stamp;
    }
    marks.read.stamp = stamp;
}

} // namespace

Progress progressOf(const library::Marks& marks)
{
    const auto seconds = qint64(marks.position.value);
    // A played episode can be heard again.
    if (marks.read.value && (seconds <= beginning || marks.read.stamp > marks.position.stamp))
        return played;
    return seconds <= beginning ? unplayed : seconds;
}

std::optional<Action> Action::fromJson(const QJsonValue& json)
{
    const QString kind = json["action"].toString().toLower();
    const QDateTime timestamp = json::time(json, {"timestamp"});
    const qint64 position = json::number(json, {"position"}).value_or(-1);
    const qint64 started = json::number(json, {"started"}).value_or(0);
    constexpr qint64 largest = std::numeric_limits<qint32>::max();
    if (!timestamp.isValid() || !(kind == u"new" || (kind == u"play" && position >= 0 && position <= largest)))
        return std::nullopt;
    Action action{.podcast = json["podcast"].toString(),
                  .episode = json["episode"].toString(),
                  .guid = json["guid"].toString(),
                  .time = timestamp.toSecsSinceEpoch(),
                  .total = std::clamp<qint64>(json::number(json, {"total"}).value_or(-1), -1, largest),
                  .isLatchkeys = started >= leastStarted && started <= largest};
    action.progress.value = kind == u"new" ? unplayed : progressIn(position, action.total, action.isLatchkeys);
    if (action.isLatchkeys)
        action.progress.stamp = started == leastStarted ? library::weakestStamp : (started + startedEpoch) * 1000;
    else
        action.progress.stamp = action.time * 1000 + (json["device"] == Server::deviceId ? 0 : 999);
    action.isLatchkeys = action.isLatchkeys || json["device"] == Server::deviceId;
    return action;
}

void Action::appendTo(QJsonArray& upload) const
{
    const qint64 made = secondOf(progress.stamp);
    QJsonObject json =
        json::withoutEmpty({{"podcast", podcast}, {"episode", episode}, {"guid", guid}, {"device", Server::deviceId}});
    if (progress.value == unplayed) {
        json["action"] = "new";
        json["timestamp"] = timestampOf(std::min(made, time));
        upload.append(json);
    }
    const qint64 position = progress.value == played ? total : std::max(progress.value, beginning);
    json["action"] = "play";
    json["timestamp"] = timestampOf(time);
    json["started"] = std::clamp<qint64>(made - startedEpoch, leastStarted, std::numeric_limits<qint32>::max());
    json["position"] = position;
    json["total"] = progress.value == played ? total : std::max(total, position + 1);
    upload.append(json);
}

void takeActions(const QList<Action>& actions, library::Marks& marks, library::Heard& heard)
{
    for (const Action& action : actions) {
        const Stamp ours = marks.progressStamp();
        const bool wasAgreed = heard.agreed == secondOf(ours);
        bool isTaken = supersedes(action.progress, {progressOf(marks), ours});
        if (isTaken) {
            setProgress(marks, action.progress.value, std::max(action.progress.stamp, ours + 1));
        } else if (wasAgreed && action.time > heard.time && !action.isLatchkeys) {
            // It came after the server had ours, so our stamp is from a clock that is ahead.
            setProgress(marks, action.progress.value, library::stampAfter(ours));
            isTaken = true;
        }
        if (action.time >= heard.time) {
            const bool agrees = action.progress.value == progressOf(marks) &&
                                (isTaken || wasAgreed || secondOf(action.progress.stamp) >= secondOf(ours));
            // AntennaPod lets any action under another address of the feed overrule its own, even an older one.
            const library::FeedName podcast = library::feedNameOf(action.podcast);
            const bool wasOverruled = !action.isLatchkeys && heard.podcast != 0 && heard.podcast != podcast;
            heard.time = action.time;
            heard.agreed = agrees && !wasOverruled ? secondOf(marks.progressStamp()) : -1;
            // That is remembered until it has been put right.
            if (!wasOverruled)
                heard.podcast = action.isLatchkeys ? podcast : 0;
        }
        if (!action.isLatchkeys)
            heard.total = std::max(heard.total, action.total);
    }
}

} // namespace latchkey::sync
