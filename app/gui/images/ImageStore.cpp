#include "app/gui/images/ImageStore.h"

#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/http/Address.h"
#include "core/secrets/SealedAddress.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QSaveFile>

#include <QStandardPaths>

namespace latchkey::gui {

namespace {

constexpr int freshDays = 7;
constexpr int retrySeconds = 120;

/// With a whole size it is artwork: cropped to fill that, with round corners. With a width alone it is a picture,
/// made no wider than that.
QImage decodeImage(const QString& path, QSize wanted)
{
    QImageReader reader(path);
    reader.setAutoTransform(true);
    // An SVG can name other files on this machine, and the rarer decoders are not worth their risk.
    if (!QList<QByteArray>{"png", "jpeg", "gif", "webp", "ico"}.contains(reader.format()))
        return {};
    const QSize natural = reader.size();
    if (qint64(natural.width()) * natural.height() > ImageStore::pixelLimit)
        return {};
    if (wanted.height() <= 0) {
        if (wanted.width() > 0 && natural.width() > wanted.width())
            reader.setScaledSize(natural.scaled(wanted.width(), natural.height(), Qt::KeepAspectRatio));
        return reader.read();
    }
    reader.setScaledSize(natural.scaled(wanted, Qt::KeepAspectRatioByExpanding));
    const QImage scaled = reader.read();
    if (scaled.isNull())
        return {};
    QImage artwork(wanted, QImage::Format_ARGB32_Premultiplied);
    artwork.fill(Qt::transparent);
    QPainter painter(&artwork);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(scaled);
    painter.setBrushOrigin((wanted.width() - scaled.width()) / 2, (wanted.height() - scaled.height()) / 2);
    const qreal radius = 0.16 * wanted.width();
    painter.drawRoundedRect(artwork.rect(), radius, radius);
    return artwork;
}

/// A library somewhere else keeps everything with it.
QString cacheFolderFor(const QDir& dataFolder)
{
    if (dataFolder != QDir(app::defaultDataFolder()))
        return dataFolder.filePath(u"images"_s);
    const QString folder = QStandardPaths::writableLocation(QStandardPaths::GenericCacheLocation) + u"/latchkey"_s;
    QDir().mkpath(folder);
    QFile::setPermissions(folder, QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    return folder;
}

void trimCache(const QString& folder)
{
    qint64 kept = 0;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Time)) {
        kept += file.size();
        if (kept > ImageStore::cacheSizeLimit)
            QFile::remove(file.filePath());
    }
}

} // namespace

ImageStore::ImageStore(app::Services& services)
    : m_services(services), m_cache(cacheFolderFor(services.library.folder()))
{
    m_workers.setMaxThreadCount(2);
}

void ImageStore::load(library::FeedId feed, const QString& stored, QSize size, std::function<void(QImage)> deliver)
{
    m_scope.start(loadAndDeliver(feed, stored, size, std::move(deliver)));
}

Task<QString> ImageStore::fileOf(library::FeedId feed, QString stored)
{
    const QString path =
        m_cache.absoluteFilePath(QString::fromLatin1(crypto::sha256(stored.toUtf8()).left(16).toHex()));
    co_await fetchIfStale(feed, stored, path);
    co_return path;
}

Task<> ImageStore::loadAndDeliver(library::FeedId feed, QString stored, QSize size, std::function<void(QImage)> deliver)
{
    const QString path = co_await fileOf(feed, stored);
    const auto decode = [path, size] { return decodeImage(path, size); };
    const QImage image = co_await runOn(m_workers, decode);
    deliver(image);
}

std::optional<library::FeedRecord> ImageStore::ownerOf(library::FeedId feed)
{
    if (feed > 0)
        return m_services.library.feed(feed);
    if (feed == 0)
        return library::FeedRecord{.url = m_services.directory.address().toString()};
    const fediverse::ShownPost shown = m_services.timeline.show(-feed);
    library::FeedRecord owner = shown.publisher.value_or(library::FeedRecord());
    owner.url = shown.record.source;
    return owner.url.isEmpty() ? std::nullopt : std::optional(owner);
}

Task<> ImageStore::fetchIfStale(library::FeedId feed, QString stored, QString path)
{
    const Gate::Permit turn = co_await m_fetching[path].enter();
    const QDateTime now = m_services.clock.now();
    const QFileInfo cached(path);
    const bool failedLately = m_failures.contains(path) && m_failures.value(path).secsTo(now) < retrySeconds;
    const bool isFresh = cached.exists() && cached.lastModified().daysTo(now) < freshDays;
    const auto record = failedLately || isFresh ? std::nullopt : ownerOf(feed);
    if (!record)
        co_return;

    m_failures.insert(path, now);
    const auto url = co_await m_services.credentials.reveal(record->id, stored);
    // A sealed address holds a token, so it keeps off plain HTTP like any credential.
    if (!url || (secrets::isSealed(stored) && !http::isSecure(*url) && !record->allowsHttp))
        co_return;
    http::Request request = access::publicRequest(*record, *url);
    request.sizeLimit = fileSizeLimit;
    const auto response = co_await m_services.client.fetch(request);
    if (!response || !response->isSuccess())
        co_return;

    const auto save = [path, folder = m_cache.path(), bytes = response->body, trims = !std::exchange(m_trimmed, true)] {
        if (trims)
            trimCache(folder);
        // An error page may echo the address, so only what is an image is kept.
        QBuffer buffer;
        buffer.setData(bytes);
        QSaveFile file(path);
        return buffer.open(QIODevice::ReadOnly) && QImageReader(&buffer).canRead() && QDir().mkpath(folder) &&
               file.open(QIODevice::WriteOnly) && file.write(bytes) > 0 && file.commit();
    };
    const bool saved = co_await runOn(m_workers, save);
    if (saved)
        m_failures.remove(path);
}

} // namespace latchkey::gui
