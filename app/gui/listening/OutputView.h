#pragma once

#include "app/gui/desktop/SoundServer.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/RecordModel.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// Chooses where the sound goes, and pauses when that goes away.
class OutputView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// With the roles `name`, `words` and `inUse`. The first is the desktop's own choice.
    Q_PROPERTY(latchkey::gui::RecordModel* outputs READ outputs CONSTANT)

public:
    OutputView(library::Library& library, media::Player& player, Messages& messages);

    RecordModel* outputs() { return &m_outputs; }
    /// They are listed from the first Play on, or from this.
    Q_INVOKABLE void look() { m_server.watch(); }
    Q_INVOKABLE void choose(const QString& name);

private:
    /// Empty while the chosen one is away.
    QString chosenAndPresent() const;
    void take(const SoundServer::State& state);
    void apply();

    library::Library& m_library;
    media::Player& m_player;
    Messages& m_messages;
    SoundServer m_server;
    SoundServer::State m_state;
    bool m_wasPlaying = false;
    RecordModel m_outputs{{"name", "words", "inUse"}};
};

} // namespace latchkey::gui
