#pragma once

#include "core/feed/timed/Playlist.h"

namespace latchkey::feed {

/// The playlists to read of those that a main one names.
struct VariantChoice {
    QUrl main;
    /// Empty if the sound is in `main`.
    QUrl sound;
    bool offersVideo = false;
};

/// The best that is no taller than `tallest`. For zero that is the best sound, with as little picture as can be had.
VariantChoice chooseVariant(const Playlist& playlist, int tallest);

} // namespace latchkey::feed
