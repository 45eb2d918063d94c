#pragma once

#include "core/library/Library.h"

#include <QQmlEngine>

namespace latchkey::media {
class Player;
}

namespace latchkey::gui {

/// Changes the order of the queue.
class QueueActions : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    QueueActions(library::Library& library, const media::Player& player) : m_library(library), m_player(player) {}

    /// Puts it behind the episode that is playing.
    Q_INVOKABLE void playNext(int item);
    Q_INVOKABLE void move(int item, int row);

private:
    bool canQueue(library::ItemId item) const;

    library::Library& m_library;
    const media::Player& m_player;
};

} // namespace latchkey::gui
