#pragma once

#include "core/fediverse/Statuses.h"

namespace latchkey::fediverse {

/// Pages through the account's home timeline.
class HomeTimeline {
public:
    HomeTimeline(library::Library& library, HomeApi& api, Statuses& statuses)
        : m_library(library), m_api(api), m_statuses(statuses)
    {}

    /// Reads down from the newest post to those that the library has, leaving no gap. No cursor is kept for that,
    /// since on some servers one dies with its post.
    Task<Result<>> catchUp();
    /// Fetches one page further back, and says whether there was any.
    Task<Result<bool>> goBack();
    /// Finds what has been edited or deleted among these, which are neighbours in the timeline, newest first.
    Task<Result<>> revisit(QList<library::PostId> ids);

private:
    Task<Result<StatusPage>> takePage(QString address);
    library::PostId oldestPost() const;
    Task<Result<>> verifyMissing(QDateTime oldest);

    library::Library& m_library;
    HomeApi& m_api;
    Statuses& m_statuses;
    Gate m_paging;
};

} // namespace latchkey::fediverse
