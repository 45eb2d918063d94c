#pragma once

#include "app/gui/images/ImageStore.h"

#include <QQuickAsyncImageProvider>

namespace latchkey::gui {

/// `image://artwork/FEED/ADDRESS`, as `artworkUrl` makes it. QML never loads from the network by itself.
class ArtworkProvider : public QQuickAsyncImageProvider {
public:
    explicit ArtworkProvider(ImageStore& store) : m_store(store) {}

    QQuickImageResponse* requestImageResponse(const QString& id, const QSize& requestedSize) override;

private:
    ImageStore& m_store;
};

/// Carries an image to a response on QML's loading thread, which may be gone by then.
class ImageCourier : public QObject {
    Q_OBJECT

signals:
    void arrived(const QImage& image);
};

} // namespace latchkey::gui
