#include "app/gui/images/ArtworkProvider.h"

#include "core/crypto/Bytes.h"

namespace latchkey::gui {

namespace {

class ArtworkResponse : public QQuickImageResponse {
public:
    void finish(const QImage& image)
    {
        if (!m_image.isNull())
            return;
        // Missing artwork is ordinary, and Qt would warn of each. QML takes a single pixel for none.
        m_image = image;
        if (m_image.isNull()) {
            m_image = QImage(1, 1, QImage::Format_ARGB32_Premultiplied);
            m_image.fill(Qt::transparent);
        }
        emit finished();
    }

    QQuickTextureFactory* textureFactory() const override
    {
        return QQuickTextureFactory::textureFactoryForImage(m_image);
    }

private:
    QImage m_image;
};

} // namespace

QQuickImageResponse* ArtworkProvider::requestImageResponse(const QString& id, const QSize& requestedSize)
{
    auto* response = new ArtworkResponse;
    const auto courier = std::make_shared<ImageCourier>();
    courier->moveToThread(m_store.thread());
    connect(courier.get(), &ImageCourier::arrived, response, &ArtworkResponse::finish, Qt::QueuedConnection);

    const library::FeedId feed = id.section(u'/', 0, 0).toLongLong();
    const QString stored =
        QString::fromUtf8(crypto::fromBase64Url(id.section(u'/', 1).toLatin1()).value_or(QByteArray()));
    QMetaObject::invokeMethod(&m_store, [&store = m_store, feed, stored, requestedSize, courier] {
        store.load(feed, stored, requestedSize, [courier](const QImage& image) { emit courier->arrived(image); });
    });
    return response;
}

} // namespace latchkey::gui
