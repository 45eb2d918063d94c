#pragma once

#include "app/gui/listening/PlayerView.h"

#include <QPointer>
#include <QQuickItem>

namespace latchkey::gui {

/// Shows the player's picture, with black around it.
class VideoSurface : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    Q_PROPERTY(latchkey::gui::PlayerView* player READ player WRITE setPlayer REQUIRED)

public:
    explicit VideoSurface(QQuickItem* parent = nullptr);
    ~VideoSurface() override;

    PlayerView* player() const { return m_player; }
    void setPlayer(PlayerView* player);
    /// How many different frames it has handed to the window.
    qint64 shownFrames() const { return m_shownFrames; }

protected:
    QSGNode* updatePaintNode(QSGNode* former, UpdatePaintNodeData* data) override;
    void geometryChange(const QRectF& geometry, const QRectF& before) override;
    void itemChange(ItemChange change, const ItemChangeData& value) override;

private:
    void reportSize();

    QPointer<PlayerView> m_player;
    QMetaObject::Connection m_watchingWindow;
    /// The graphics card may still be reading the one before.
    VideoScreen::Frame m_shown;
    VideoScreen::Frame m_shownBefore;
    std::atomic<qint64> m_shownFrames = 0;
};

} // namespace latchkey::gui
