#include "app/gui/reading/article/LargePicture.h"

#include <QQuickWindow>

namespace latchkey::gui {

void LargePicture::componentComplete()
{
    QQuickPaintedItem::componentComplete();
    m_count = m_model->enlarged().size();
    m_pictures = std::make_unique<ArticlePictures>(m_model->images(), m_model->feedId(), m_model->enlarged(), true);
    // Queued, since the next load cannot begin inside the one that reports.
    connect(
        m_pictures.get(), &ArticlePictures::resized, this,
        [this] {
            if (isMissing() && m_index + 1 < m_count)
                ++m_index;
            emit changed();
            load();
        },
        Qt::QueuedConnection);
    connect(m_pictures.get(), &ArticlePictures::repainted, this, &LargePicture::load, Qt::QueuedConnection);
    load();
}

void LargePicture::geometryChange(const QRectF& now, const QRectF& before)
{
    QQuickPaintedItem::geometryChange(now, before);
    load();
}

void LargePicture::load()
{
    if (!m_pictures || m_count == 0)
        return;
    const qreal pixels = std::max(1.0, width()) * (window() ? window()->effectiveDevicePixelRatio() : 1);
    m_pictures->want(m_index, qRound(pixels), naturalSize().isEmpty() ? 1 : pixels / naturalSize().width() + 1);
    m_pictures->keep({m_index}, {m_index});
    update();
}

void LargePicture::paint(QPainter* painter)
{
    if (!naturalSize().isEmpty())
        m_pictures->paint(*painter, m_index, boundingRect(), Qt::black);
}

} // namespace latchkey::gui
