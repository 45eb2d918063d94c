#include "core/sync/server/ProgressSync.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/sync/server/EpisodeFinder.h"

namespace latchkey::sync {

using library::ItemId;
using library::secondOf;
using library::Tables;

namespace {

constexpr qint64 day = qint64(24) * 60 * 60;
/// How far back each run reads. All of a history is read each week, and each time while it is short.
constexpr qint64 lookBack = 60 * day;
constexpr qint64 shortHistory = 3000;
// gpodder.net's limits. Beyond the second, it stores an upload only later.
constexpr qsizetype pageSize = 1000;
constexpr qsizetype uploadSize = 100;
/// A phone would never get past a page of ours that is all in one second.
constexpr qsizetype episodesPerSecond = 250;

struct Outgoing {
    ItemId item = 0;
    Stamp stamp = 0;
    Action action;
};

bool isAgreed(const library::Marks& marks, const library::Heard& heard)
{
    return heard.agreed == secondOf(marks.progressStamp()) || (heard.time == 0 && progressOf(marks) == unplayed);
}

/// AntennaPod counts an episode as played by the length of its own file, to which adverts may have added.
qint64 totalFor(const library::Episode& episode, const library::Heard& heard, Progress progress)
{
    const qint64 longest = std::max(qint64(std::ceil(std::min(episode.duration, double(day) * 30))), heard.total);
    if (progress != played || heard.total > 0)
        return longest;
    return longest > 0 ? longest + longest / 4 + 600 : day / 2;
}

QList<Outgoing> outgoing(Tables& tables, const QHash<FeedId, QString>& podcasts)
{
    QList<Outgoing> found;
    std::optional<QSet<qint64>> repeated;
    for (const library::Episode& episode : tables.sync.unsent()) {
        const library::Marks marks = tables.marks.of(episode.id);
        const library::Heard heard = tables.sync.heard(episode.id);
        // oPodSync refuses a whole upload for one address of another kind.
        const QString& address = episode.enclosure.url;
        if (isAgreed(marks, heard) || !episode.enclosure.isPlayable() ||
            !(address.startsWith(u"http://") || address.startsWith(u"https://"))) {
            tables.sync.setUnsent(episode.id, false);
        } else if (podcasts.contains(episode.feed)) {
            if (!repeated) {
                const QList<qint64> keys = tables.sync.repeatedGuidKeys();
                repeated.emplace(keys.begin(), keys.end());
            }
            const bool isGuidUnique = episode.keys.guid != 0 && !repeated->contains(episode.keys.guid);
            Action action = EpisodeFinder::actionFor(episode, podcasts[episode.feed], isGuidUnique);
            action.progress = {progressOf(marks), marks.progressStamp()};
            action.time = heard.time;
            action.total = totalFor(episode, heard, action.progress.value);
            found.append({episode.id, marks.progressStamp(), action});
        }
    }
    return found;
}

} // namespace

Task<Result<>> ProgressSync::run(QHash<FeedId, QString> podcasts, QStringList listed, ServerClock now)
{
    m_podcasts = podcasts;
    const qint64 start = now();
    const qint64 feeds = m_library.read([](const Tables& tables) { return FeedIndex(tables).fingerprint(); });
    const bool isDue = feeds != m_state.historyFeeds || std::abs(start - m_state.historyAt) > 7 * day;
    const bool readsAll = isDue || m_state.historySize <= shortHistory;
    if (isDue)
        m_state.crowdedSeconds.clear();
    auto done = co_await readSince(readsAll ? 0 : std::min(m_state.actionsAt, start) - lookBack, listed);
    if (done)
        done = co_await receive();
    if (!done)
        co_return done;
    m_state.actionsAt = start;
    if (readsAll)
        m_state.historySize = m_actions.size();
    if (isDue) {
        m_state.historyAt = start;
        m_state.historyFeeds = feeds;
    }
    co_return co_await send(now);
}

Task<Result<>> ProgressSync::readSince(qint64 since, QStringList listed)
{
    for (;;) {
        const auto answer = co_await m_server.actionsSince(since);
        if (!answer)
            co_return answer.error();
        const QList<QJsonValue> page = json::list(*answer, {"actions"});
        keep(page);
        // On gpodder.net this is the second of the page's last action, with which the next page begins.
        const qint64 reached = *json::number(*answer, {"timestamp"});
        if (m_state.isByDevice != true || page.isEmpty() || (reached <= since && page.size() < pageSize))
            co_return Done();
        if (reached <= since && !m_state.crowdedSeconds.contains(since)) {
            if (const auto read = co_await readCrowded(since, listed); !read)
                co_return read;
        }
        since = std::max(reached, since + 1);
    }
}

Task<Result<>> ProgressSync::readCrowded(qint64 second, QStringList listed)
{
    for (const QString& podcast : std::as_const(listed)) {
        const auto answer = co_await m_server.actionsSince(second, podcast);
        if (answer.failedWith(Cause::NotFound))
            continue;
        if (!answer)
            co_return answer.error();
        const QList<QJsonValue> page = json::list(*answer, {"actions"});
        keep(page);
        if (page.size() >= pageSize && json::number(*answer, {"timestamp"}) == second)
            m_report.warnings << Tr::tr("Over a thousand episodes of one show at %1 were marked at once, and the "
                                        "server hands out only the first thousand.")
                                     .arg(QUrl(podcast).host());
    }
    m_state.crowdedSeconds.insert(second);
    co_return Done();
}

void ProgressSync::keep(const QList<QJsonValue>& page)
{
    for (const QJsonValue& json : page) {
        if (const auto action = Action::fromJson(json))
            m_actions.append(*action);
    }
}

Task<Result<SortedActions>> ProgressSync::sortByEpisode()
{
    return m_library.readAtLength([actions = m_actions](const Tables& tables) { return sortActions(tables, actions); });
}

Task<Result<>> ProgressSync::receive()
{
    auto sorted = co_await sortByEpisode();
    if (!sorted)
        co_return sorted.error();
    QHash<qint64, FeedId> behind = sorted->lacking;
    behind.removeIf([this](const auto& entry) { return m_state.soughtEpisodes.contains(entry.key()); });
    if (!behind.isEmpty()) {
        std::ignore = co_await m_refresher.refreshEach(behind.values());
        if (sorted = co_await sortByEpisode(); !sorted)
            co_return sorted.error();
    }
    m_state.soughtEpisodes = {sorted->lacking.keyBegin(), sorted->lacking.keyEnd()};
    for (auto own = m_podcasts.begin(); own != m_podcasts.end(); ++own) {
        const QString phones = sorted->podcasts.value(own.key(), *own);
        *own = library::feedNameOf(phones) == library::feedNameOf(*own) ? *own : phones;
    }
    for (auto item = sorted->byItem.cbegin(); item != sorted->byItem.cend(); ++item) {
        for (const Action& action : *item) {
            if (action.isLatchkeys)
                m_latchkeyStamps[item.key()] = std::max(m_latchkeyStamps.value(item.key()), action.progress.stamp);
        }
    }
    const auto take = [all = sorted->byItem, keepsOne = m_server.account().isNextcloud](Tables& tables) {
        Report report;
        for (auto item = all.begin(); item != all.end(); ++item) {
            const library::Marks before = tables.marks.of(item.key());
            const library::Heard heardBefore = tables.sync.heard(item.key());
            library::Marks after = before;
            library::Heard heard = heardBefore;
            takeActions(*item, after, heard);
            // On Nextcloud, a late upload replaces a newer action.
            if (keepsOne && item->last().progress.value != progressOf(after))
                heard.agreed = -1;
            tables.marks.change(
                item.key(), [&](library::Marks& marks) { marks = after; }, library::folderChannels);
            report.count(before, after);
            if (heard != heardBefore)
                tables.sync.setHeard(item.key(), heard);
            tables.sync.setUnsent(item.key(), !isAgreed(after, heard));
        }
        return report;
    };
    const auto taken = co_await m_library.write(take);
    if (!taken)
        co_return taken.error();
    m_report += *taken;
    co_return Done();
}

Task<Result<>> ProgressSync::send(ServerClock now)
{
    const auto gather = [podcasts = m_podcasts](Tables& tables) { return outgoing(tables, podcasts); };
    const auto all = co_await m_library.write(gather);
    if (!all)
        co_return all.error();
    // Nextcloud lists what is later than a device's last sync, which may have been in this very second.
    const qint64 margin = m_server.account().isNextcloud ? 1 : 0;
    const qint64 start = now();
    for (qsizetype next = 0; next < all->size();) {
        QList<Outgoing> batch;
        QJsonArray upload;
        for (; next < all->size() && upload.size() < uploadSize - 1; ++next) {
            Action& action = batch.emplaceBack(all->at(next)).action;
            action.time = std::max({action.time, now() + margin, start + margin + next / episodesPerSecond});
            // gpodder.net drops an action that repeats an earlier one.
            if (const Stamp sent = m_latchkeyStamps.value(batch.last().item); sent != 0)
                action.progress.stamp = library::stampAfter(sent, action.progress.stamp);
            action.appendTo(upload);
        }
        if (const auto sent = co_await m_server.sendActions(upload); !sent)
            co_return sent.error();
        const auto settle = [batch](Tables& tables) {
            for (const Outgoing& each : batch) {
                const bool hasChanged = tables.marks.of(each.item).progressStamp() != each.stamp;
                tables.sync.setHeard(each.item,
                                     {each.action.time, hasChanged ? -1 : secondOf(each.stamp),
                                      tables.sync.heard(each.item).total, library::feedNameOf(each.action.podcast)});
                tables.sync.setUnsent(each.item, hasChanged);
            }
        };
        if (const auto settled = co_await m_library.write(settle); !settled)
            co_return settled;
        m_report.sent += int(batch.size());
    }
    co_return Done();
}

} // namespace latchkey::sync
