#include "app/gui/images/Decoding.h"

#include "app/gui/images/Avif.h"
#include "app/gui/images/Svg.h"

#include <QBuffer>
#include <QFile>
#include <QImageReader>
#include <QPainter>

namespace latchkey::gui {

namespace {

constexpr qint64 pixelLimit = 50'000'000;

using Fit = std::function<QSize(QSize natural, bool isDrawing)>;

/// The rarer decoders are not worth their risk.
bool isUsualFormat(const QByteArray& format)
{
    return QList<QByteArray>{"png", "jpeg", "gif", "webp", "ico"}.contains(format);
}

bool isTooLarge(QSize size)
{
    return qint64(size.width()) * size.height() > pixelLimit;
}

void chooseLargestIcon(QImageReader& reader)
{
    int best = 0;
    for (int index = 0, widest = 0; index < std::min(reader.imageCount(), 20) && reader.jumpToImage(index); ++index) {
        if (reader.size().width() > widest) {
            widest = reader.size().width();
            best = index;
        }
    }
    reader.jumpToImage(best);
}

DecodedPicture decodeByQt(QByteArray bytes, const Fit& fit)
{
    QBuffer buffer(&bytes);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    const QByteArray format = reader.format();
    if (!isUsualFormat(format))
        return {};
    if (format == "ico")
        chooseLargestIcon(reader);
    const bool isTurned = reader.transformation().testFlag(QImageIOHandler::TransformationRotate90);
    const QSize natural = isTurned ? reader.size().transposed() : reader.size();
    const QSize wanted = natural.isEmpty() ? natural : fit(natural, false);
    if (wanted.isEmpty() || isTooLarge(natural) || isTooLarge(wanted))
        return {};
    const bool moves = format != "ico" && reader.supportsAnimation() && reader.imageCount() > 1;
    // Only JPEG gains by scaling as it decodes, and PNG would lose its thin lines.
    if (format == "jpeg")
        reader.setScaledSize(isTurned ? wanted.transposed() : wanted);
    // An image with a palette would be dithered.
    QImage image = reader.read();
    image.convertTo(image.hasAlphaChannel() ? QImage::Format_ARGB32_Premultiplied : QImage::Format_RGB32);
    return {image.scaled(wanted, Qt::IgnoreAspectRatio, Qt::SmoothTransformation), natural, {}, moves};
}

DecodedPicture decode(const QString& path, const Fit& fit)
{
    QFile file(path);
    const QByteArray bytes = file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    DecodedPicture picture;
    if (isAvif(bytes)) {
        const QImage whole = decodeAvif(bytes, pixelLimit);
        picture.natural = whole.size();
        if (!whole.isNull() && !isTooLarge(fit(whole.size(), false)))
            picture.image = whole.scaled(fit(whole.size(), false), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    } else if (isSvg(bytes)) {
        picture.image = drawSvg(bytes, [&](QSize natural) {
            picture.natural = natural;
            return isTooLarge(fit(natural, true)) ? QSize() : fit(natural, true);
        });
    } else if (!bytes.isEmpty()) {
        picture = decodeByQt(bytes, fit);
    }
    return picture;
}

DecodedPicture::Ink inkOf(const QImage& image)
{
    using Ink = DecodedPicture::Ink;
    constexpr int sampleSide = 160;
    if (!image.hasAlphaChannel())
        return Ink::Opaque;
    const QImage sample =
        image.scaled(image.size().boundedTo({sampleSide, sampleSide})).convertToFormat(QImage::Format_ARGB32);
    int clear = 0;
    int dark = 0;
    int light = 0;
    const auto isClear = [&](int x, int y) { return sample.valid(x, y) && qAlpha(sample.pixel(x, y)) < 60; };
    int edge = 0;
    for (int y = 0; y < sample.height(); ++y) {
        for (int x = 0; x < sample.width(); ++x) {
            // Only what borders on the page can be lost in it.
            if (isClear(x, y)) {
                ++clear;
            } else if (isClear(x - 1, y) || isClear(x + 1, y) || isClear(x, y - 1) || isClear(x, y + 1)) {
                ++edge;
                dark += qGray(sample.pixel(x, y)) < 100 ? 1 : 0;
                light += qGray(sample.pixel(x, y)) > 225 ? 1 : 0;
            }
        }
    }
    if (20 * clear < sample.width() * sample.height())
        return Ink::Opaque;
    return 6 * dark > edge ? Ink::Dark : 2 * light > edge ? Ink::Light : Ink::Opaque;
}

} // namespace

DecodedPicture decodePicture(const QString& path, int widest, qreal density)
{
    DecodedPicture picture = decode(path, [&](QSize natural, bool isDrawing) {
        const QSize full = isDrawing ? natural * density : natural;
        const int width = widest > 0 ? std::min(widest, full.width()) : full.width();
        return QSize(width, std::max(1, qRound(double(width) * natural.height() / natural.width())));
    });
    picture.ink = inkOf(picture.image);
    return picture;
}

QImage decodeArtwork(const QString& path, QSize size)
{
    const QImage scaled =
        decode(path, [&](QSize natural, bool) { return natural.scaled(size, Qt::KeepAspectRatioByExpanding); }).image;
    if (scaled.isNull())
        return {};
    QImage artwork(size, QImage::Format_ARGB32_Premultiplied);
    artwork.fill(Qt::transparent);
    QPainter painter(&artwork);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    const qreal radius = 0.16 * size.width();
    if (const DecodedPicture::Ink ink = inkOf(scaled); ink != DecodedPicture::Ink::Opaque) {
        painter.setBrush(ink == DecodedPicture::Ink::Dark ? Qt::white : Qt::darkGray);
        painter.drawRoundedRect(artwork.rect(), radius, radius);
    }
    painter.setBrush(scaled);
    painter.setBrushOrigin((size.width() - scaled.width()) / 2, (size.height() - scaled.height()) / 2);
    painter.drawRoundedRect(artwork.rect(), radius, radius);
    return artwork;
}

bool seemsToBePicture(const QByteArray& bytes)
{
    QBuffer buffer;
    buffer.setData(bytes);
    return isAvif(bytes) || isSvg(bytes) ||
           (buffer.open(QIODevice::ReadOnly) && isUsualFormat(QImageReader::imageFormat(&buffer)));
}

} // namespace latchkey::gui
