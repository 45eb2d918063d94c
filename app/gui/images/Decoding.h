#pragma once

#include <QImage>

namespace latchkey::gui {

struct DecodedPicture {
    /// What shows through where a picture is transparent has to differ from what is drawn on it.
    enum class Ink { Opaque, Dark, Light };

    /// Null if the file is no picture that may be shown.
    QImage image;
    QSize natural;
    Ink ink = Ink::Opaque;
    bool moves = false;
};

/// No wider than `widest`, unless that is zero. A drawing is made `density` times its own size, within that.
DecodedPicture decodePicture(const QString& path, int widest, qreal density);
/// Cropped to fill the size, with round corners.
QImage decodeArtwork(const QString& path, QSize size);
bool seemsToBePicture(const QByteArray& bytes);

} // namespace latchkey::gui
