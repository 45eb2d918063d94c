#include "app/gui/listening/video/VideoSurface.h"

#include <QQuickWindow>
#include <QSGImageNode>
#include <QSGTexture>

namespace latchkey::gui {

VideoSurface::VideoSurface(QQuickItem* parent) : QQuickItem(parent)
{
    setFlag(ItemHasContents);
}

VideoSurface::~VideoSurface()
{
    disconnect(m_watchingWindow);
    if (m_player)
        m_player->screen().setViewer(this, {});
}

void VideoSurface::setPlayer(PlayerView* player)
{
    m_player = player;
    if (player)
        connect(&player->screen(), &VideoScreen::frameChanged, this, &QQuickItem::update);
    reportSize();
}

void VideoSurface::geometryChange(const QRectF& geometry, const QRectF& before)
{
    QQuickItem::geometryChange(geometry, before);
    reportSize();
}

void VideoSurface::itemChange(ItemChange change, const ItemChangeData& value)
{
    QQuickItem::itemChange(change, value);
    if (change == ItemSceneChange) {
        disconnect(m_watchingWindow);
        if (value.window)
            m_watchingWindow = connect(value.window, &QWindow::visibilityChanged, this, &VideoSurface::reportSize);
    }
    if (change == ItemSceneChange || change == ItemVisibleHasChanged || change == ItemDevicePixelRatioHasChanged)
        reportSize();
}

void VideoSurface::reportSize()
{
    const bool isSeen =
        isVisible() && window() && window()->isVisible() && window()->visibility() != QWindow::Minimized;
    if (m_player)
        m_player->screen().setViewer(this,
                                     isSeen ? (size() * window()->effectiveDevicePixelRatio()).toSize() : QSize());
    update();
}

QSGNode* VideoSurface::updatePaintNode(QSGNode* former, UpdatePaintNodeData* /*data*/)
{
    VideoScreen::Frame frame = m_player ? m_player->screen().frame() : VideoScreen::Frame();
    if (frame.size.isEmpty()) {
        delete former;
        return nullptr;
    }
    auto* node = former ? static_cast<QSGImageNode*>(former) : window()->createImageNode();
    const QSizeF fitted = QSizeF(frame.size).scaled(size(), Qt::KeepAspectRatio);
    if (!former || frame.number != m_shown.number) {
        node->setOwnsTexture(true);
        node->setFiltering(QSGTexture::Linear);
        node->setTexture(frame.texture != 0
                             ? QNativeInterface::QSGOpenGLTexture::fromNative(frame.texture, window(), frame.size)
                             : window()->createTextureFromImage(frame.image, QQuickWindow::TextureIsOpaque));
        node->setSourceRect(QRectF(QPointF(), frame.size));
        m_shownBefore = std::exchange(m_shown, std::move(frame));
        ++m_shownFrames;
    }
    node->setRect({QPointF(width() - fitted.width(), height() - fitted.height()) / 2, fitted});
    return node;
}

} // namespace latchkey::gui
