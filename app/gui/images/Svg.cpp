#include "app/gui/images/Svg.h"

#include "core/base/LateLibrary.h"

#include <QScopeGuard>

// GLib has members of this name.
#pragma push_macro("signals")
#undef signals
#include <librsvg/rsvg.h>
#pragma pop_macro("signals")

// Cairo and GObject come with it.
#define RSVG(name) lateFunction<decltype(name)>("rsvg-2", 2, #name)

namespace latchkey::gui {

namespace {

QSize naturalSize(RsvgHandle* drawing)
{
    constexpr double largest = 20'000;
    double width = 0;
    double height = 0;
    if (!RSVG(rsvg_handle_get_intrinsic_size_in_pixels)(drawing, &width, &height) || width <= 0 || height <= 0) {
        RsvgRectangle box{0, 0, 300, 150};
        RSVG(rsvg_handle_get_intrinsic_dimensions)(drawing, nullptr, nullptr, nullptr, nullptr, nullptr, &box);
        width = box.width;
        height = box.height;
    }
    return {qRound(std::clamp(width, 1.0, largest)), qRound(std::clamp(height, 1.0, largest))};
}

} // namespace

bool isSvg(const QByteArray& bytes)
{
    const QByteArray start = bytes.left(2000).toLower();
    return start.left(100).contains('<') && start.contains("<svg") &&
           !start.left(start.indexOf("<svg")).contains("html");
}

QImage drawSvg(const QByteArray& bytes, const std::function<QSize(QSize)>& fit)
{
    constexpr double cssDotsPerInch = 96;
    if (!RSVG(rsvg_handle_get_intrinsic_size_in_pixels))
        return {};
    RsvgHandle* drawing =
        RSVG(rsvg_handle_new_from_data)(reinterpret_cast<const guint8*>(bytes.constData()), bytes.size(), nullptr);
    if (!drawing)
        return {};
    const auto release = qScopeGuard([drawing] { RSVG(g_object_unref)(drawing); });
    RSVG(rsvg_handle_set_dpi)(drawing, cssDotsPerInch);
    const QSize natural = naturalSize(drawing);
    QImage image(fit(natural), QImage::Format_ARGB32_Premultiplied);
    if (image.isNull())
        return {};
    image.fill(Qt::transparent);
    cairo_surface_t* surface = RSVG(cairo_image_surface_create_for_data)(
        image.bits(), CAIRO_FORMAT_ARGB32, image.width(), image.height(), int(image.bytesPerLine()));
    cairo_t* canvas = RSVG(cairo_create)(surface);
    RSVG(cairo_scale)(canvas, double(image.width()) / natural.width(), double(image.height()) / natural.height());
    const RsvgRectangle whole{0, 0, double(natural.width()), double(natural.height())};
    const bool isDrawn = RSVG(rsvg_handle_render_document)(drawing, canvas, &whole, nullptr);
    RSVG(cairo_destroy)(canvas);
    RSVG(cairo_surface_destroy)(surface);
    return isDrawn ? image : QImage();
}

} // namespace latchkey::gui

#undef RSVG
