#pragma once

#include "core/fediverse/Disclosure.h"
#include "core/fediverse/Publishers.h"
#include "core/refresh/Unlocker.h"

namespace latchkey::fediverse {

/// Finds out which posts are for members, and keeps their whole text for as long as the publisher allows. It contacts
/// only publishers that are in the library.
class Opener {
public:
    Opener(library::Library& library, access::Credentials& credentials, refresh::Unlocker& unlocker,
           Publishers& publishers, ObjectFetcher& fetcher, Disclosure& disclosure, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_unlocker(unlocker), m_publishers(publishers),
          m_fetcher(fetcher), m_disclosure(disclosure), m_clock(clock)
    {}

    /// Finds out whether the post is gated, and opens it for a member. A refusal is no failure: the preview shows.
    Task<Result<>> check(library::PostId post);

private:
    bool isDue(const library::PostRecord& record, const library::FeedRecord& feed) const;
    Task<Answer> takeFromFeed(library::FeedRecord feed, Post post);
    library::PostCheck judge(const library::PostRecord& record, const library::FeedRecord& feed, const Answer& answer,
                             bool isGated) const;

    library::Library& m_library;
    access::Credentials& m_credentials;
    refresh::Unlocker& m_unlocker;
    Publishers& m_publishers;
    ObjectFetcher& m_fetcher;
    Disclosure& m_disclosure;
    const Clock& m_clock;
};

} // namespace latchkey::fediverse
