#pragma once

#include "core/fediverse/Draft.h"
#include "core/fediverse/Statuses.h"

namespace latchkey::fediverse {

/// Keeps drafts, and sends each exactly once.
class Composer {
public:
    Composer(library::Library& library, HomeApi& api, Statuses& statuses)
        : m_library(library), m_api(api), m_statuses(statuses)
    {}

    /// The kept draft of that name, or else the fresh one.
    Draft keptOr(const Draft& fresh) const;
    static Draft forNewPost();
    /// The draft of a reply whose post has been deleted, unless a new post has been begun.
    std::optional<Draft> orphanedReply() const;
    /// It names those who took part, and is no more public than the post.
    Result<Draft> forReply(library::PostId id) const;
    static Draft forSharing(const QString& title, const QString& publicLink);
    Task<Result<Draft>> forEdit(library::PostId id);

    void keep(const Draft& draft);
    void discard(const Draft& draft);
    Task<LengthRule> lengthRule();
    /// The account's usual one.
    Task<QString> usualVisibility();
    /// After a failure the draft is still kept, and may be sent again.
    Task<Result<library::PostId>> send(Draft draft);

private:
    /// For what snac would take, and then do otherwise.
    Task<Result<>> checkSupport(Draft draft);
    Task<Result<QList<Post>>> ownRecentPosts();
    Task<bool> wasWrittenAs(Post post, QString text);
    Task<Result<QJsonValue>> publish(Draft draft);
    Task<Result<QJsonValue>> edit(QString statusId, Draft draft);

    library::Library& m_library;
    HomeApi& m_api;
    Statuses& m_statuses;
    Gate m_sending;
};

} // namespace latchkey::fediverse
