#include "app/gui/reading/article/Tiles.h"

#include <QPainter>
#include <QSGImageNode>

#include <cmath>

namespace latchkey::gui {

namespace {

constexpr int tileHeight = 128;

int tileAt(qreal y)
{
    return int(std::floor(y / tileHeight));
}

/// Under a plain node, the software renderer would lose track of where later children belong.
struct TilesNode : QSGTransformNode {
    /// By the cache keys of their images.
    std::map<qint64, QSGImageNode*> tiles;
};

} // namespace

void Tiles::invalidate(qreal top, qreal bottom)
{
    std::erase_if(m_tiles, [&](const auto& tile) { return tile.first >= tileAt(top) && tile.first <= tileAt(bottom); });
}

bool Tiles::cover(const QRectF& visible, qreal density, const QColor& ground, const Painter& paint)
{
    const int first = tileAt(visible.top());
    const int last = visible.isEmpty() ? first - 1 : tileAt(visible.bottom());
    bool hasChanged =
        std::erase_if(m_tiles, [&](const auto& tile) { return tile.first < first || tile.first > last; }) > 0;
    for (int index = first; index <= last; ++index) {
        if (m_tiles.contains(index))
            continue;
        QImage image(qCeil(visible.width() * density), qCeil(tileHeight * density), QImage::Format_RGB32);
        image.setDevicePixelRatio(density);
        image.fill(ground);
        QPainter painter(&image);
        const QRectF exposed(0, qreal(index) * tileHeight, visible.width(), tileHeight);
        painter.translate(0, -exposed.top());
        painter.setClipRect(exposed);
        paint(painter, exposed);
        painter.end();
        m_tiles.emplace(index, image);
        hasChanged = true;
    }
    return hasChanged;
}

QSGNode* Tiles::updateNode(QSGNode* old, QQuickWindow& window, qreal itemHeight) const
{
    auto* root = old ? static_cast<TilesNode*>(old) : new TilesNode;
    std::map<qint64, QSGImageNode*> former = std::exchange(root->tiles, {});
    for (const auto& [index, image] : m_tiles) {
        QSGImageNode*& node = root->tiles[image.cacheKey()];
        node = std::exchange(former[image.cacheKey()], nullptr);
        if (!node) {
            node = window.createImageNode();
            node->setTexture(window.createTextureFromImage(image));
            node->setOwnsTexture(true);
            root->appendChildNode(node);
        }
        const qreal density = image.devicePixelRatio();
        const qreal top = qreal(index) * tileHeight;
        const qreal height = std::clamp(itemHeight - top, 0.0, qreal(tileHeight));
        node->setRect(0, top, image.width() / density, height);
        node->setSourceRect(0, 0, image.width(), height * density);
    }
    for (const auto& [key, node] : former)
        delete node;
    return root;
}

} // namespace latchkey::gui
