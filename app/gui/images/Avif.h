#pragma once

#include <QImage>

namespace latchkey::gui {

bool isAvif(const QByteArray& bytes);
/// With libavif, which is loaded on first use. Of a sequence it gives the first frame.
QImage decodeAvif(const QByteArray& bytes, qint64 pixelLimit);

} // namespace latchkey::gui
