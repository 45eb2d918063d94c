#include "app/gui/images/ImageStore.h"

#include "app/gui/Formats.h"
#include "core/access/HeaderAuthoriser.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/feed/Address.h"
#include "core/feed/html/FeedLinks.h"
#include "core/http/Address.h"
#include "core/secrets/SealedAddress.h"

#include <QSaveFile>

#include <QStandardPaths>

namespace latchkey::gui {

namespace {

constexpr int freshDays = 7;
constexpr int retrySeconds = 120;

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
    // The small copies go last, since lists are drawn from them alone.
    QFileInfoList files = QDir(folder).entryInfoList(QDir::Files, QDir::Time);
    std::stable_partition(files.begin(), files.end(), [](const QFileInfo& file) { return file.suffix() == u"png"; });
    qint64 kept = 0;
    for (const QFileInfo& file : std::as_const(files)) {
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
    m_reducing.setMaxThreadCount(std::clamp(QThread::idealThreadCount() - 1, 1, 3));
    m_copyReader.setMaxThreadCount(1);
}

void ImageStore::load(library::FeedId feed, const QString& stored, QSize size, std::function<void(QImage)> deliver)
{
    m_scope.start(size.height() > 0 ? loadArtwork(feed, stored, size, std::move(deliver))
                                    : loadAndDeliver(feed, stored, size, std::move(deliver)));
}

Task<DecodedPicture> ImageStore::decoded(QString path, int widest, qreal density)
{
    return runOn(m_workers, [path = std::move(path), widest, density] { return decodePicture(path, widest, density); });
}

QString ImageStore::pathOf(const QString& stored) const
{
    return m_cache.absoluteFilePath(QString::fromLatin1(crypto::sha256(stored.toUtf8()).left(16).toHex()));
}

Task<QString> ImageStore::fileOf(library::FeedId feed, QString stored)
{
    const QString path = pathOf(stored);
    co_await fetchIfStale(feed, stored, path);
    co_return path;
}

Task<> ImageStore::loadAndDeliver(library::FeedId feed, QString stored, QSize size, std::function<void(QImage)> deliver)
{
    const QString path = co_await fileOf(feed, stored);
    const DecodedPicture picture = co_await decoded(path, size.width(), 1);
    deliver(picture.image);
}

Task<> ImageStore::loadArtwork(library::FeedId feed, QString stored, QSize size, std::function<void(QImage)> deliver)
{
    const QString copyPath = pathOf(stored) + u"-%1x%2.png"_s.arg(size.width()).arg(size.height());
    const auto readCopy = [copyPath] { return std::pair(QImage(copyPath, "png"), QFileInfo(copyPath).lastModified()); };
    QImage copy;
    QDateTime madeAt;
    std::tie(copy, madeAt) = co_await runOn(m_copyReader, readCopy);
    // An old copy is shown too, and made anew for the next time.
    if (!copy.isNull())
        deliver(copy);
    if (!copy.isNull() && madeAt.daysTo(m_services.clock.now()) < freshDays)
        co_return;
    const QString path = co_await fileOf(feed, stored);
    const auto reduce = [path, copyPath, size] {
        giveWayToOtherThreads();
        const QImage image = decodeArtwork(path, size);
        if (QSaveFile file(copyPath); !image.isNull() && file.open(QIODevice::WriteOnly) && image.save(&file, "png"))
            file.commit();
        return image;
    };
    const QImage image = co_await runOn(m_reducing, reduce);
    if (copy.isNull())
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

    const bool isIcon = stored.startsWith(siteIconPrefix);
    if (isIcon && m_services.library.setting(library::settings::loadsImages) == u"0")
        co_return;
    m_failures.insert(path, now);
    std::optional<QByteArray> bytes;
    if (isIcon)
        bytes = co_await siteIconOf(*record, stored.sliced(siteIconPrefix.size()));
    else if (const QByteArray fetched = co_await bytesOf(*record, stored); !fetched.isEmpty())
        bytes = fetched;
    if (!bytes)
        co_return;

    const auto save = [path, folder = m_cache.path(), bytes = *bytes, trims = !std::exchange(m_trimmed, true)] {
        if (trims)
            trimCache(folder);
        QSaveFile file(path);
        return QDir().mkpath(folder) && file.open(QIODevice::WriteOnly) && file.write(bytes) >= 0 && file.commit();
    };
    const bool saved = co_await runOn(m_workers, save);
    if (saved)
        m_failures.remove(path);
}

Task<Result<http::Response>> ImageStore::fetch(library::FeedRecord owner, QString stored)
{
    const auto url = co_await m_services.credentials.reveal(owner.id, stored);
    if (!url)
        co_return url.error();
    // A sealed address holds a token, so it keeps off plain HTTP like any credential.
    if (secrets::isSealed(stored) && !http::isSecure(*url) && !owner.allowsHttp)
        co_return access::insecureTransportError(*url);
    http::Request request = access::publicRequest(owner, *url);
    request.sizeLimit = fileSizeLimit;
    request.room = m_arriving.share();
    co_return co_await m_services.client.fetch(request);
}

Task<QByteArray> ImageStore::bytesOf(library::FeedRecord owner, QString stored)
{
    if (feed::isInlinePicture(stored))
        co_return feed::inlinePictureBytes(stored);
    const auto response = co_await fetch(owner, stored);
    // An error page may echo the address, so only what is a picture is kept.
    co_return response && response->isSuccess() && seemsToBePicture(response->body) ? response->body : QByteArray();
}

/// Empty for a site that has none, which is kept too so that it is not asked at every start.
Task<std::optional<QByteArray>> ImageStore::siteIconOf(library::FeedRecord owner, QString site)
{
    const auto page = co_await fetch(owner, site);
    if (!page)
        co_return std::nullopt;
    const auto find = [page = *page] { return feed::findIconLinks(page.body, page.url.toString(QUrl::FullyEncoded)); };
    const QStringList addresses = co_await runOn(m_workers, find);
    for (const QString& address : addresses) {
        if (const QByteArray bytes = co_await bytesOf(owner, address); !bytes.isEmpty())
            co_return bytes;
    }
    co_return QByteArray();
}

} // namespace latchkey::gui
