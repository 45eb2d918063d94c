#pragma once

#include "core/base/Clock.h"
#include "core/fediverse/HomeApi.h"

namespace latchkey::fediverse {

/// Removes a post with what was made of it, but for the user's own words.
void forgetDeleted(library::Tables& tables, const QString& uri);

/// Keeps the library's copies of the home server's posts true, and acts on single ones.
class Statuses {
public:
    enum class Mark { Favourite, Boost, Bookmark };

    Statuses(library::Library& library, HomeApi& api, const Clock& clock)
        : m_library(library), m_api(api), m_clock(clock)
    {}

    /// As it is stored, and so without what a membership has opened.
    Post find(library::PostId id) const;
    QString warningOf(const QString& statusId) const;
    bool isOwn(const Post& post) const;
    /// Gives their ids in the same order.
    Task<Result<QList<library::PostId>>> store(QList<Post> posts, bool isListed);

    /// Whether it is the home server's, which has not shown it lately.
    bool isDoubtful(library::PostId id) const;
    void doubtAll() { m_seenAt.clear(); }
    /// Takes the post as it is now, or removes it if it has been deleted.
    Task<Result<>> verify(library::PostId id);

    Task<Result<>> setMark(library::PostId id, Mark mark, bool isSet);
    /// The options count from zero.
    Task<Result<>> vote(library::PostId id, QList<int> choices);
    Task<Result<>> remove(library::PostId id);

private:
    /// For the post and each boost of it.
    Task<Result<>> change(QString uri, std::function<void(Post&)> change);

    library::Library& m_library;
    HomeApi& m_api;
    const Clock& m_clock;
    QHash<library::PostId, QDateTime> m_seenAt;
};

Error unknownPostError();

} // namespace latchkey::fediverse
