#pragma once

#include "core/fediverse/FeedsByHost.h"
#include "core/fediverse/Post.h"

namespace latchkey::fediverse {

/// Tells what in the library a post belongs to, or points at.
class Publishers {
public:
    explicit Publishers(library::Library& library);

    /// The feed of the post's publisher, preferring one with a login.
    std::optional<library::FeedRecord> of(const Post& post);
    /// The first item of a subscribed feed that the post links, preferring a member's copy.
    std::optional<library::ItemRecord> itemLinkedBy(const Post& post);

private:
    library::Library& m_library;
    FeedsByHost m_memberships;
    FeedsByHost m_sites;
};

bool isMember(const library::FeedRecord& feed);
/// The origin that a feed's membership is with.
QString publisherOriginOf(const library::FeedRecord& feed);

} // namespace latchkey::fediverse
