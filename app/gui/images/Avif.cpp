#include "app/gui/images/Avif.h"

#include "core/base/LateLibrary.h"

#include <QScopeGuard>
#include <QTransform>

#include <avif/avif.h>

#define AVIF(name) lateFunction<decltype(name)>("avif", LATCHKEY_AVIF_ABI, #name)

namespace latchkey::gui {

bool isAvif(const QByteArray& bytes)
{
    return bytes.mid(4, 4) == "ftyp" && (bytes.left(40).contains("avif") || bytes.left(40).contains("avis"));
}

QImage decodeAvif(const QByteArray& bytes, qint64 pixelLimit)
{
    avifDecoder* decoder = AVIF(avifDecoderCreate) ? AVIF(avifDecoderCreate)() : nullptr;
    if (!decoder)
        return {};
    const auto release = qScopeGuard([decoder] { AVIF(avifDecoderDestroy)(decoder); });
    decoder->imageSizeLimit = uint32_t(pixelLimit);
    // Browsers take the files of older encoders too.
    decoder->strictFlags = AVIF_STRICT_DISABLED;
    if (AVIF(avifDecoderSetIOMemory)(decoder, reinterpret_cast<const uint8_t*>(bytes.constData()),
                                     size_t(bytes.size())) != AVIF_RESULT_OK ||
        AVIF(avifDecoderParse)(decoder) != AVIF_RESULT_OK || AVIF(avifDecoderNextImage)(decoder) != AVIF_RESULT_OK)
        return {};
    const avifImage& frame = *decoder->image;
    QImage image(int(frame.width), int(frame.height),
                 frame.alphaPlane ? QImage::Format_RGBA8888 : QImage::Format_RGBX8888);
    avifRGBImage pixels{};
    AVIF(avifRGBImageSetDefaults)(&pixels, &frame);
    pixels.depth = 8;
    pixels.format = AVIF_RGB_FORMAT_RGBA;
    pixels.pixels = image.bits();
    pixels.rowBytes = uint32_t(image.bytesPerLine());
    if (image.isNull() || AVIF(avifImageYUVToRGB)(&frame, &pixels) != AVIF_RESULT_OK)
        return {};
    return frame.transformFlags & AVIF_TRANSFORM_IROT ? image.transformed(QTransform().rotate(-90.0 * frame.irot.angle))
                                                      : image;
}

} // namespace latchkey::gui

#undef AVIF
