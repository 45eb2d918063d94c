#include "core/base/Tr.h"
#include "core/library/foreign/Readers.h"

namespace latchkey::library {

namespace {

/// gPodder calls an episode old as soon as it has been begun.
void settleProgress(ForeignEpisode& episode, bool isNew)
{
    constexpr double lastSeconds = 10;
    ItemState& state = episode.state;
    const double total = episode.item.duration.value_or(0);
    const bool isFinished =
        total > 0 && state.position > 0 && state.position >= std::min(total - lastSeconds, 0.99 * total);
    state.read = !isNew && (isFinished || state.position <= 0);
    state.position = isFinished ? 0 : std::max(0.0, state.position);
}

QList<ForeignEpisode> gpodderEpisodes(Database& database, qint64 podcast, bool hasHtml)
{
    QList<ForeignEpisode> episodes;
    Rows rows = database.query("SELECT id, guid, title, link, nullif(published, 0), nullif(total_time, 0), url, "
                               "mime_type, description, archive,"
                               " current_position, nullif(max(current_position_updated, last_playback), 0), is_new"
                               " FROM episode WHERE podcast_id = ? ORDER BY published DESC",
                               podcast);
    while (rows.next()) {
        ForeignEpisode& episode = episodes.emplaceBack();
        feed::Item& item = episode.item;
        feed::Enclosure& file = item.enclosure.emplace();
        const auto id = rows.value<qint64>();
        rows.read(item.guid, item.title, item.link, item.published, item.duration, file.url, file.type);
        const auto text = rows.value<QString>();
        rows.read(episode.state.starred, episode.state.position, episode.state.changedAt);
        settleProgress(episode, rows.value<bool>());
        if (hasHtml)
            item.content =
                database.column<QByteArray>("SELECT description_html FROM episode WHERE id = ?", id).value(0);
        if (item.content.isEmpty())
            item.content = text.toHtmlEscaped().toUtf8();
    }
    return episodes;
}

} // namespace

QList<ForeignShow> readGpodder(Database& database)
{
    // It files each new show under one of these, which nobody has chosen.
    const QStringList automatic{"", "Audio", "Video", "Other", "audio", "video", "other"};
    const bool hasHtml = hasColumn(database, u"episode"_s, u"description_html"_s);
    QList<ForeignShow> shows;
    for (Rows rows =
             database.query("SELECT id, title, url, auth_username, auth_password, section FROM podcast ORDER BY id");
         rows.next();) {
        ForeignShow& show = shows.emplaceBack();
        const auto id = rows.value<qint64>();
        show.title = rows.value<QString>().simplified();
        show.address = Secret(rows.value<QString>());
        show.user = rows.value<QString>();
        show.password = Secret(rows.value<QString>());
        if (const QString section = rows.value<QString>().simplified(); !automatic.contains(section))
            show.folder = {section};
        show.episodes = gpodderEpisodes(database, id, hasHtml);
    }
    return shows;
}

} // namespace latchkey::library
