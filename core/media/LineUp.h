#pragma once

#include "core/media/Tape.h"

namespace latchkey::media {

/// Opens the next episode ahead of its turn, so that it follows without a gap. If that fails, it is tried again in its
/// turn, and the failure is shown then.
class LineUp : public QObject {
    Q_OBJECT

public:
    LineUp(library::Library& library, Episodes& episodes, Engine& engine)
        : m_library(library), m_episodes(episodes), m_engine(engine)
    {}

    /// Zero for none.
    void want(library::ItemId item);
    bool isReady() const { return m_tape.has_value(); }
    /// For when the engine has gone on to it.
    std::pair<library::ItemId, Tape> take();

private:
    Task<> open();
    void drop();

    library::Library& m_library;
    Episodes& m_episodes;
    Engine& m_engine;
    library::ItemId m_item = 0;
    std::optional<Tape> m_tape;
    Task<> m_opening;
};

} // namespace latchkey::media
