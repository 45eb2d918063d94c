#pragma once

#include "core/http/Client.h"
#include "core/media/stream/Source.h"

namespace latchkey::media {

bool isWebPage(const QByteArray& start, const QByteArray& mediaType);

/// Reads one version of one file over HTTP, from any offset, and picks up again when the connection breaks.
///
/// Hosts that insert advertisements make a new file for each visit. So this stays on the address that first answered,
/// and fails with `Cause::FileChanged` rather than join pieces of two versions.
class MediaReader : public Source {
public:
    MediaReader(http::Client& client, http::Request request) : m_client(client), m_request(std::move(request)) {}

    /// Connects, and checks that what comes is not an error page.
    Task<Result<>> open();

    Task<Result<QByteArray>> read() override;
    void seek(qint64 offset, std::optional<qint64> end) override;
    QByteArray firstBytes() const override { return m_firstBytes; }

    std::optional<qint64> size() const override { return m_version.size; }
    QByteArray mediaType() const override { return m_mediaType; }
    double progress() const override { return size() > 0 ? double(m_offset) / double(*size()) : 0; }
    QByteArray version() const override;
    /// Before the first read.
    bool isPlaylist() const;
    /// What the publisher remarked beside the file.
    const QString& advisory() const { return m_advisory; }
    bool isLive() const override { return m_isLive && !size(); }
    /// For a stream that does not say so itself.
    void takeForLive() { m_isLive = true; }
    bool supportsRanges() const override { return m_supportsRanges; }

private:
    struct Version {
        QByteArray etag;
        QByteArray lastModified;
        std::optional<qint64> size;

        static Version of(const http::Response& response);
        bool contradicts(const Version& other) const;
    };

    Task<Result<>> begin();
    Task<Result<QByteArray>> readOnce();
    Task<Result<>> reconnect();
    Task<Result<>> connect(QUrl url);

    http::Client& m_client;
    http::Request m_request;
    QUrl m_resolved;
    Version m_version;
    QByteArray m_mediaType;
    QString m_advisory;
    bool m_supportsRanges = false;
    bool m_isLive = false;
    bool m_asksForRanges = true;
    std::unique_ptr<http::Transfer> m_transfer;
    /// The transfer that the last seek left, so that what is on its way need not come twice.
    std::unique_ptr<http::Transfer> m_resting;
    qint64 m_restingOffset = 0;
    /// Read, and not yet handed on.
    QByteArray m_firstPiece;
    QByteArray m_firstBytes;
    std::optional<qint64> m_end;
    /// Where the reader wants to be, and where the transfer is. They differ when a server ignores `Range`.
    qint64 m_offset = 0;
    qint64 m_transferOffset = 0;
};

} // namespace latchkey::media
