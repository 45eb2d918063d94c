#pragma once

#include "core/media/Episodes.h"
#include "core/media/engine/Engine.h"
#include "core/media/stream/Stream.h"

namespace latchkey::media {

/// An episode that is ready for the engine.
struct Tape {
    Engine::Input input;
    /// Null for a file.
    std::unique_ptr<Stream> stream;
    double position = 0;
    /// Where in the episode the engine's own time begins.
    double origin = 0;

    bool isLive() const { return stream && stream->source().isLive(); }
    /// A stream that lists its duration is entered anew for each seek.
    std::optional<double> listedDuration() const { return stream ? stream->source().duration() : std::nullopt; }
    /// Where its tags are.
    QByteArray beginning() const;
};

/// Finds where an episode is to be had.
class Tapes {
public:
    Tapes(library::Library& library, Episodes& episodes) : m_library(library), m_episodes(episodes) {}

    /// Null for an episode that is downloaded. The enclosure stands in for another version that cannot be had.
    Task<Result<std::unique_ptr<Source>>> sourceOf(library::ItemId item, Form form);
    Tape windTo(library::ItemId item, std::unique_ptr<Source> source, double position, bool mayUseRanges);

private:
    QString fileOf(library::ItemId item) const;

    library::Library& m_library;
    Episodes& m_episodes;
};

/// Past the show's intro, for an episode that has not been begun.
double startOf(double position, double duration, const library::FeedPreferences& show);

} // namespace latchkey::media
