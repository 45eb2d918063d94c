#pragma once

#include "core/fediverse/Post.h"
#include "core/http/Client.h"
#include "core/library/Library.h"

namespace latchkey::fediverse {

struct Actor {
    QString id;
    QString name;
    QString handle;
    QString avatar;
    QString outbox;
};

/// The publishers that are followed through their public outboxes, which needs no account.
class Actors {
public:
    Actors(library::Library& library, http::Client& client) : m_library(library), m_client(client) {}

    QList<Actor> all();
    /// By handle or by address.
    Task<Result<Actor>> follow(QString name);
    Task<Result<>> unfollow(QString id);

    /// Reads back from the newest post to one that the library has.
    Task<Result<>> catchUp(Actor actor);
    /// Fetches one page further back, and says whether there was any.
    Task<Result<bool>> goBack(Actor actor);

private:
    struct Page {
        QString next;
        bool hadKnownPost = false;
        /// Oldest first.
        QList<Post> posts;
    };

    Task<Result<QJsonObject>> fetch(QUrl url, QUrl owner);
    Task<Result<Page>> storePage(Actor actor, QJsonValue page);
    /// Asks after the posts that the newest page should have had.
    Task<> removeDeleted(Actor actor, Page newest);

    library::Library& m_library;
    http::Client& m_client;
};

} // namespace latchkey::fediverse
