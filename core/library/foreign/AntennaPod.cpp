#include "core/base/Tr.h"
#include "core/library/foreign/Readers.h"

namespace latchkey::library {

namespace {

/// Its times are in milliseconds. `read` is -1 for a new episode, and 1 for a played one.
QList<ForeignEpisode> antennaPodEpisodes(Database& database, qint64 feedId)
{
    QList<ForeignEpisode> episodes;
    Rows rows = database.query(
        "SELECT item_identifier, title, link, description, nullif(pubDate / 1000, 0), nullif(duration / 1000.0, 0),"
        " download_url, mime_type, read = 1, FeedItems.id IN (SELECT feeditem FROM Favorites),"
        " iif(read = 1, 0, max(0, position / 1000.0)), nullif(last_played_time / 1000, 0),"
        " (SELECT Queue.id + 1 FROM Queue WHERE Queue.feeditem = FeedItems.id)"
        " FROM FeedItems LEFT JOIN FeedMedia ON FeedMedia.feeditem = FeedItems.id"
        " WHERE FeedItems.feed = ? ORDER BY pubDate DESC",
        feedId);
    while (rows.next()) {
        auto& [item, state, queuePlace] = episodes.emplaceBack();
        feed::Enclosure file;
        rows.read(item.guid, item.title, item.link, item.content, item.published, item.duration, file.url, file.type,
                  state.read, state.starred, state.position, state.changedAt, queuePlace);
        if (!file.url.isEmpty())
            item.enclosure = file;
    }
    return episodes;
}

/// A show may have several tags, of which `#root` is the top level.
QStringList folderOfTags(const QString& tags)
{
    QStringList names = tags.split(u'\x1e', Qt::SkipEmptyParts);
    names.removeAll(u"#root"_s);
    return names.isEmpty() ? names : QStringList{names.first().simplified()};
}

} // namespace

QList<ForeignShow> readAntennaPod(Database& database)
{
    const bool hasTags = hasColumn(database, u"Feeds"_s, u"tags"_s);
    // Newer versions also store the shows that one has only looked at, or has archived.
    constexpr qint64 lookedAt = 1;
    constexpr qint64 archived = 2;
    const bool hasState = hasColumn(database, u"Feeds"_s, u"state"_s);
    QList<ForeignShow> shows;
    for (Rows rows = database.query(
             "SELECT id, ifnull(nullif(custom_title, ''), title), custom_title != '', download_url,"
             " username, password FROM Feeds WHERE download_url NOT LIKE 'antennapod_local:%' ORDER BY id");
         rows.next();) {
        const auto id = rows.value<qint64>();
        const qint64 state =
            hasState ? database.column<qint64>("SELECT state FROM Feeds WHERE id = ?", id).value(0) : 0;
        if (state == lookedAt)
            continue;
        ForeignShow& show = shows.emplaceBack();
        show.title = rows.value<QString>().simplified();
        show.hasOwnTitle = rows.value<bool>();
        show.address = Secret(rows.value<QString>());
        show.user = rows.value<QString>();
        show.password = Secret(rows.value<QString>());
        if (state == archived)
            show.folder = {Tr::tr("Archived")};
        else if (hasTags)
            show.folder = folderOfTags(database.column<QString>("SELECT tags FROM Feeds WHERE id = ?", id).value(0));
        show.episodes = antennaPodEpisodes(database, id);
    }
    return shows;
}

} // namespace latchkey::library
