#pragma once

#include <QImage>
#include <QQuickWindow>
#include <QSGNode>

#include <functional>
#include <map>

namespace latchkey::gui {

/// The part of a tall item that is on screen, as bands of pixels. Scrolling paints only the bands that come into view,
/// and on the window's own thread, which the text engine needs.
class Tiles {
public:
    using Painter = std::function<void(QPainter&, const QRectF& exposed)>;

    void invalidate(qreal top, qreal bottom);
    void invalidateAll() { m_tiles.clear(); }
    /// Says whether anything is different now.
    bool cover(const QRectF& visible, qreal density, const QColor& ground, const Painter& paint);
    QSGNode* updateNode(QSGNode* old, QQuickWindow& window, qreal itemHeight) const;

private:
    std::map<int, QImage> m_tiles;
};

} // namespace latchkey::gui
