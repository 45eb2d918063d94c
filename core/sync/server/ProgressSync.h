#pragma once

#include "core/refresh/Refresher.h"
#include "core/sync/server/ActionSorting.h"
#include "core/sync/server/Server.h"
#include "core/sync/server/ServerState.h"

#include <functional>

namespace latchkey::sync {

/// One exchange of positions and played marks.
///
/// An action may be uploaded weeks after the time that it bears, and servers list by that time. So each run reads old
/// actions again, and sends whatever the server's last word on an episode gets wrong.
class ProgressSync {
public:
    /// The server's clock, in seconds.
    using ServerClock = std::function<qint64()>;

    ProgressSync(library::Library& library, refresh::Refresher& refresher, Server& server, ServerState& state,
                 Report& report)
        : m_library(library), m_refresher(refresher), m_server(server), m_state(state), m_report(report)
    {}

    /// `podcasts` has the address by which the server knows each feed.
    Task<Result<>> run(QHash<FeedId, QString> podcasts, QStringList listed, ServerClock now);

private:
    Task<Result<>> readSince(qint64 since, QStringList listed);
    /// Asks show by show for a second whose actions fill more than a page.
    Task<Result<>> readCrowded(qint64 second, QStringList listed);
    void keep(const QList<QJsonValue>& page);
    Task<Result<SortedActions>> sortByEpisode();
    Task<Result<>> receive();
    Task<Result<>> send(ServerClock now);

    library::Library& m_library;
    refresh::Refresher& m_refresher;
    Server& m_server;
    ServerState& m_state;
    Report& m_report;
    QHash<FeedId, QString> m_podcasts;
    QList<Action> m_actions;
    /// The latest stamp that a Latchkey has sent for each episode.
    QHash<library::ItemId, Stamp> m_latchkeyStamps;
};

} // namespace latchkey::sync
