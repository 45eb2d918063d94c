#pragma once

#include "app/Services.h"
#include "app/gui/images/Decoding.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// Fetches publishers' images through the one HTTP client, with no credential, and keeps them on disk.
class ImageStore : public QObject {
    Q_OBJECT

public:
    static constexpr qint64 fileSizeLimit = 32 * http::megabyte;
    static constexpr qint64 cacheSizeLimit = 300 * http::megabyte;

    explicit ImageStore(app::Services& services);

    /// A negative `feed` is a post, and zero the directory. `deliver` gets a null image if there is none. With a whole
    /// size it is artwork, and with a width alone a picture that is no wider than that.
    void load(library::FeedId feed, const QString& stored, QSize size, std::function<void(QImage)> deliver);
    Task<DecodedPicture> decoded(QString path, int widest, qreal density);
    /// Where the image is kept. There is no such file if it could not be fetched.
    Task<QString> fileOf(library::FeedId feed, QString stored);

private:
    Task<> loadAndDeliver(library::FeedId feed, QString stored, QSize size, std::function<void(QImage)> deliver);
    QString pathOf(const QString& stored) const;
    Task<> loadArtwork(library::FeedId feed, QString stored, QSize size, std::function<void(QImage)> deliver);
    std::optional<library::FeedRecord> ownerOf(library::FeedId feed);
    Task<> fetchIfStale(library::FeedId feed, QString stored, QString path);
    Task<Result<http::Response>> fetch(library::FeedRecord owner, QString stored);
    Task<QByteArray> bytesOf(library::FeedRecord owner, QString stored);
    Task<std::optional<QByteArray>> siteIconOf(library::FeedRecord owner, QString site);

    app::Services& m_services;
    QDir m_cache;
    std::map<QString, Gate> m_fetching;
    /// When each fetch last failed, so that scrolling does not repeat it.
    QHash<QString, QDateTime> m_failures;
    bool m_trimmed = false;
    /// A fast scroll asks for hundreds of covers, which must not all come through the main thread at once.
    Budget m_arriving{6 * http::megabyte};
    /// Makes the small copies. It leaves a core to the window, and holds up no picture of an article.
    QThreadPool m_reducing;
    QThreadPool m_workers;
    /// Small copies do not wait behind the originals that are being decoded.
    QThreadPool m_copyReader;
    Scope m_scope;
};

} // namespace latchkey::gui
