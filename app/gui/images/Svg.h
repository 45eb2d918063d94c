#pragma once

#include <QImage>

#include <functional>

namespace latchkey::gui {

bool isSvg(const QByteArray& bytes);

/// With librsvg, which is loaded on first use. It gets no address for the drawing, and so reads no file or host that
/// the drawing names. `fit` turns the drawing's own size into the one to draw at.
QImage drawSvg(const QByteArray& bytes, const std::function<QSize(QSize)>& fit);

} // namespace latchkey::gui
