#pragma once

#include "core/fediverse/HomeTimeline.h"

namespace latchkey::fediverse {

/// The reading place that the user's clients share. A server without one just never has any.
class Markers {
public:
    Markers(library::Library& library, HomeApi& api, Statuses& statuses, HomeTimeline& home)
        : m_library(library), m_api(api), m_statuses(statuses), m_home(home)
    {}

    /// The post that another client has moved it to since we last looked, or zero.
    Task<library::PostId> takeMoved();
    Task<> moveTo(library::PostId id);

private:
    /// Goes back to that entry, or to the next older one if it is gone. Zero if the timeline does not reach so far.
    Task<Result<library::PostId>> reach(QString entry);
    Task<Result<library::PostId>> find(const QString& entry);

    library::Library& m_library;
    HomeApi& m_api;
    Statuses& m_statuses;
    HomeTimeline& m_home;
};

} // namespace latchkey::fediverse
