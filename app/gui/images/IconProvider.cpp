#include "app/gui/images/IconProvider.h"

#include "core/base/Tr.h"

#include <QFile>
#include <QPainter>
#include <QSvgRenderer>

namespace latchkey::gui {

QImage IconProvider::requestImage(const QString& id, QSize* size, const QSize& requestedSize)
{
    QFile file(u":/resources/icons/%1.svg"_s.arg(id.section(u'/', 0, 0)));
    if (!file.open(QIODevice::ReadOnly))
        return {};
    QSvgRenderer drawing(file.readAll().replace("currentColor", '#' + id.section(u'/', 1).toLatin1()));
    QImage image(requestedSize.isEmpty() ? drawing.defaultSize() : requestedSize, QImage::Format_ARGB32_Premultiplied);
    image.fill(Qt::transparent);
    QPainter painter(&image);
    drawing.render(&painter);
    *size = image.size();
    return image;
}

} // namespace latchkey::gui
