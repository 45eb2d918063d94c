#pragma once

#include "core/fediverse/Statuses.h"

namespace latchkey::fediverse {

/// The reading place that the user's clients share. A server without one just never has any.
class Markers {
public:
    Markers(library::Library& library, HomeApi& api, Statuses& statuses)
        : m_library(library), m_api(api), m_statuses(statuses)
    {}

    /// The post that another client has moved it to since we last looked, or zero.
    Task<library::PostId> takeMoved();
    Task<> moveTo(library::PostId id);

private:
    library::Library& m_library;
    HomeApi& m_api;
    Statuses& m_statuses;
};

} // namespace latchkey::fediverse
