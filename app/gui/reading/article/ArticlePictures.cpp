#include "app/gui/reading/article/ArticlePictures.h"

#include "core/feed/Address.h"

#include <QPainter>

namespace latchkey::gui {

void ArticlePictures::replace(const QList<feed::Picture>& pictures, bool loadsRemote)
{
    std::erase_if(m_entries, [&](const auto& entry) {
        return loadsRemote != m_loadsRemote || pictures.value(entry.first).address != m_pictures[entry.first].address;
    });
    m_pictures = pictures;
    m_loadsRemote = loadsRemote;
}

ArticlePictures::State ArticlePictures::state(qsizetype index) const
{
    if (!m_loadsRemote && !feed::isInlinePicture(m_pictures[index].address))
        return State::Missing;
    const auto entry = m_entries.find(index);
    return entry == m_entries.end() ? State::Waiting : entry->second.state;
}

QSize ArticlePictures::naturalSize(qsizetype index) const
{
    return state(index) == State::Ready ? m_entries.at(index).picture.natural : QSize();
}

void ArticlePictures::want(qsizetype index, int width, qreal density)
{
    if (state(index) == State::Missing)
        return;
    // A window that is being resized would otherwise have it decoded for every frame.
    Entry& entry = m_entries[index];
    if (entry.wantedWidth != width && !entry.loading.isRunning()) {
        entry.wantedWidth = width;
        entry.loading = load(index, width, density);
    }
}

Task<> ArticlePictures::load(qsizetype index, int width, qreal density)
{
    const QString path = co_await m_store.fileOf(m_feed, m_pictures[index].address);
    const DecodedPicture picture = co_await m_store.decoded(path, width, density);
    Entry& entry = m_entries[index];
    const bool wasReady = entry.state == State::Ready;
    entry.state = picture.image.isNull() ? State::Missing : State::Ready;
    entry.picture = picture;
    if (picture.moves && !entry.movie) {
        entry.movie = std::make_unique<QMovie>(path);
        connect(entry.movie.get(), &QMovie::frameChanged, this, [this, index] { emit repainted(index); });
    }
    if (wasReady && entry.state == State::Ready)
        emit repainted(index);
    else
        emit resized(index);
}

void ArticlePictures::keep(const QSet<qsizetype>& near, const QSet<qsizetype>& seen)
{
    for (auto& [index, entry] : m_entries) {
        if (!near.contains(index) && !entry.loading.isRunning()) {
            entry.picture.image = {};
            entry.wantedWidth = 0;
            entry.movie.reset();
        } else if (entry.movie && entry.movie->currentFrameNumber() < 0 && seen.contains(index)) {
            entry.movie->start();
        } else if (entry.movie && entry.movie->state() != QMovie::NotRunning) {
            entry.movie->setPaused(!seen.contains(index));
        }
    }
}

void ArticlePictures::paint(QPainter& painter, qsizetype index, const QRectF& place, const QColor& page) const
{
    using Ink = DecodedPicture::Ink;
    const Entry& entry = m_entries.at(index);
    if (entry.picture.ink == (page.lightness() < 128 ? Ink::Dark : Ink::Light))
        painter.fillRect(place, entry.picture.ink == Ink::Dark ? QColor(0xf2f0ec) : QColor(0x3a3835));
    const QImage frame = entry.movie ? entry.movie->currentImage() : QImage();
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    // Between two pixels, a picture that has been decoded for its place would be blurred all the same.
    const QPointF corner = painter.deviceTransform().map(place.topLeft());
    const QPointF snapped = painter.deviceTransform().inverted().map(QPointF(corner.toPoint()));
    painter.drawImage(QRectF(snapped, place.size()), frame.isNull() ? entry.picture.image : frame);
}

} // namespace latchkey::gui
