#pragma once

#include "core/fediverse/Statuses.h"

namespace latchkey::fediverse {

/// Posts to show in their order, which are in the library but need not be in the timeline.
struct Listing {
    QList<library::PostId> posts;
    /// What gives the next of them; empty at the end.
    QString next;
    /// Unless zero, the server is fetching more of them and may have them after this time.
    std::chrono::seconds patience{};
};

struct UserList {
    QString title;
    /// For `Places::page`.
    QString address;
};

/// What the home server has beside the timeline.
class Places {
public:
    Places(HomeApi& api, Statuses& statuses) : m_api(api), m_statuses(statuses) {}

    /// What it answers, the post itself, and its replies. A post that the server lacks stands alone.
    Task<Result<Listing>> conversation(library::PostId id);
    Task<Result<Listing>> conversationOfStatus(QString statusId);
    /// The server's id for the post at that address, which it may have to fetch.
    Task<Result<QString>> resolve(QString address);

    static QString bookmarks();
    static QString postsOf(const QString& account);
    /// None on a server without them.
    Task<QList<UserList>> lists();
    Task<Result<Listing>> page(QString address);

private:
    HomeApi& m_api;
    Statuses& m_statuses;
};

} // namespace latchkey::fediverse
