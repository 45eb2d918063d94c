#include "core/base/Tr.h"
#include "core/feed/Opml.h"
#include "core/http/Address.h"
#include "core/refresh/HostTurns.h"
#include "core/refresh/TypedAddress.h"
#include "core/transfer/History.h"
#include "core/transfer/Import.h"

namespace latchkey::transfer {

using library::ForeignShow;

namespace {

using Status = ImportRecord::Status;

ForeignShow showOf(const feed::Outline& outline)
{
    ForeignShow show{.title = outline.title, .address = Secret(outline.feedUrl), .folder = outline.folder};
    for (const feed::OutlineEpisode& each : outline.episodes) {
        if (!each.isPlayed && !each.isStarred && each.position <= 0 && each.queuePlace == 0)
            continue;
        show.episodes.append({{.title = each.title,
                               .link = each.link,
                               .published = each.published,
                               .enclosure = feed::Enclosure{each.enclosureUrl, u"application/octet-stream"_s}},
                              {.read = each.isPlayed,
                               .starred = each.isStarred,
                               .position = each.isPlayed ? 0 : std::max(0.0, each.position),
                               .changedAt = each.changedAt},
                              each.queuePlace});
    }
    return show;
}

/// A private feed's title in another program may hold its secret.
bool lacksName(const library::FeedRecord& feed, const ForeignShow& show)
{
    return show.hasOwnTitle && !feed.isPrivate() && feed.chosen().name.isEmpty() &&
           feed.title != show.title.simplified();
}

bool lacksChoices(const library::FeedRecord& feed, const ForeignShow& show)
{
    return lacksName(feed, show) || (feed.folder.isEmpty() && !show.folder.isEmpty());
}

/// Another program's subscriptions, with what it knew of their episodes.
class ShowsImport : public Import {
public:
    ShowsImport(Parts parts, QList<ForeignShow> shows) : m_parts(parts), m_shows(std::move(shows))
    {
        for (ForeignShow& show : m_shows) {
            const auto typed = refresh::parseTypedAddress(show.address);
            const QString address = typed ? refresh::grantFor({typed->address}).feed().url : QString();
            // Some programs write the address where the title should be.
            if (show.title.isEmpty() || show.title.contains(u"://")) {
                show.title = QUrl(address).host();
                show.hasOwnTitle = false;
            }
            ImportRecord& record = records.emplaceBack(ImportRecord{show.title, address});
            if (!typed)
                record.end(Status::Failed, typed.error().message);
            else if (const auto feed = m_parts.library.feed(followed(show));
                     feed && show.episodes.isEmpty() && !lacksChoices(*feed, show))
                record.end(Status::Unchanged);
        }
    }

    Task<Result<>> apply(Progress progress) override
    {
        refresh::HostTurns turns;
        std::vector<Task<>> running;
        running.reserve(records.size());
        for (qsizetype index = 0; index < records.size(); ++index)
            running.push_back(add(index, turns, progress));
        for (const Task<>& task : running)
            co_await task;
        const auto enqueue = [queue = m_queue](library::Tables& tables) {
            for (const library::ItemId id : queue) {
                if (tables.items.find(id))
                    tables.queue.append(id);
            }
        };
        co_return co_await m_parts.library.write(enqueue);
    }

private:
    /// Zero if the library lacks the show, or the login that comes with it.
    library::FeedId followed(const ForeignShow& show) const
    {
        const auto typed = refresh::parseTypedAddress(show.address);
        const auto feed = m_parts.library.feed(m_parts.subscriber.find(typed->address));
        return feed && (show.user.isEmpty() || feed->isLoggedIn()) ? feed->id : 0;
    }

    Task<> add(qsizetype index, refresh::HostTurns& turns, Progress progress)
    {
        ImportRecord& record = records[index];
        if (record.hasItsChoices()) {
            const Gate::Permit turn = co_await turns.enter(QUrl(record.address));
            // Another show of this import may turn out to be the same feed, and take its place meanwhile.
            for (int tries = 0; tries < 3; ++tries) {
                const library::FeedId feed = co_await subscribe(m_shows[index], record);
                if (feed == 0 || m_shows[index].episodes.isEmpty())
                    break;
                const bool isStored = co_await addHistory(feed, m_shows[index].episodes, record);
                if (isStored)
                    break;
            }
            m_shows[index].episodes = {};
        }
        progress(++m_done);
    }

    Task<library::FeedId> subscribe(const ForeignShow& show, ImportRecord& record)
    {
        if (const auto present = m_parts.library.feed(followed(show))) {
            co_await fillIn(*present, show, record);
            co_return present->id;
        }
        const refresh::Wish wish{.address = show.address,
                                 .user = show.user,
                                 .password = show.password,
                                 .folder = show.folder,
                                 .name = show.hasOwnTitle ? show.title : QString()};
        const auto added = co_await m_parts.subscriber.subscribeOrKeep(wish, record.title);
        if (!added) {
            record.end(Status::Failed, added.error().message);
            co_return 0;
        }
        const QString problem = m_parts.library.feed(added->feed).value_or(library::FeedRecord()).error;
        if (!added->wasFetched && !problem.isEmpty())
            record.end(Status::Failed, Tr::tr("Subscribed, but it could not be fetched. %1").arg(problem));
        else
            record.end(added->isNew || !show.user.isEmpty() ? Status::Imported : Status::Unchanged, problem);
        co_return added->feed;
    }

    Task<> fillIn(library::FeedRecord present, const ForeignShow& show, ImportRecord& record)
    {
        if (!lacksChoices(present, show)) {
            record.end(Status::Unchanged);
            co_return;
        }
        const auto take = [name = lacksName(present, show) ? show.title.simplified() : QString(),
                           folder = show.folder](library::FeedRecord& feed) {
            if (!name.isEmpty())
                feed.preferences[u"name"] = feed.title = name;
            if (feed.folder.isEmpty())
                feed.folder = folder;
        };
        const auto changed = co_await m_parts.library.changeFeed(present.id, take);
        changed ? record.end(Status::Imported) : record.end(Status::Failed, changed.error().message);
    }

    /// False if the feed is no longer there.
    Task<bool> addHistory(library::FeedId id, QList<library::ForeignEpisode> episodes, ImportRecord& record)
    {
        const library::FeedRecord feed = m_parts.library.feed(id).value_or(library::FeedRecord());
        const auto grant = co_await m_parts.credentials.grantFor(feed);
        if (!grant) {
            record.end(Status::Failed, grant.error().message);
            co_return true;
        }
        const auto merge = [id, episodes, concealer = grant->concealer()](library::Tables& tables) {
            const auto present = tables.feeds.find(id);
            return present ? std::optional(mergeHistory(tables, *present, episodes, concealer)) : std::nullopt;
        };
        const auto written = co_await m_parts.library.write(merge);
        if (!written) {
            record.end(Status::Failed, written.error().message);
            co_return true;
        }
        const std::optional<MergedHistory>& merged = *written;
        if (!merged)
            co_return false;
        m_queue.insert(merged->queue);
        if (merged->hasChanged && record.status == Status::Unchanged)
            record.status = Status::Imported;
        co_return true;
    }

    Parts m_parts;
    QList<ForeignShow> m_shows;
    QMap<qint64, library::ItemId> m_queue;
    qsizetype m_done = 0;
};

} // namespace

Task<Result<std::unique_ptr<Import>>> openOpml(Parts parts, QByteArray text)
{
    const auto parse = [text] { return feed::parseOpml(text); };
    const auto opml = co_await runOn(*QThreadPool::globalInstance(), parse);
    if (!opml)
        co_return opml.error();
    QList<ForeignShow> shows;
    std::ranges::transform(opml->outlines, std::back_inserter(shows), showOf);
    auto import = std::make_unique<ShowsImport>(parts, shows);
    import->warnings = opml->warnings;
    co_return import;
}

Task<Result<std::unique_ptr<Import>>> openDatabase(Parts parts, QByteArray file)
{
    const auto read = [file] { return library::readForeignDatabase(file); };
    auto shows = co_await runOn(*QThreadPool::globalInstance(), read);
    if (!shows)
        co_return shows.error();
    co_return std::make_unique<ShowsImport>(parts, std::move(*shows));
}

} // namespace latchkey::transfer
