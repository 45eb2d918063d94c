#pragma once

#include <QQuickImageProvider>

namespace latchkey::gui {

/// `image://icon/NAME/RRGGBB`: one of our line icons in that colour.
class IconProvider : public QQuickImageProvider {
public:
    IconProvider() : QQuickImageProvider(Image) {}

    QImage requestImage(const QString& id, QSize* size, const QSize& requestedSize) override;
};

} // namespace latchkey::gui
