#pragma once

#include "core/http/Client.h"

namespace latchkey::media {

/// Reads one version of one file over HTTP, from any offset, and picks up again when the connection breaks.
///
/// Hosts that insert advertisements make a new file for each visit. So this stays on the address that first answered,
/// and fails with `Cause::FileChanged` rather than join pieces of two versions.
class MediaReader {
public:
    MediaReader(http::Client& client, http::Request request) : m_client(client), m_request(std::move(request)) {}

    /// Connects, and checks that what comes is not an error page.
    Task<Result<>> open();

    /// The next piece, or an empty one at the end. The task may be dropped if `seek` follows.
    Task<Result<QByteArray>> read();
    void seek(qint64 offset);

    std::optional<qint64> size() const { return m_version.size; }
    const QByteArray& mediaType() const { return m_mediaType; }
    /// What the publisher remarked beside the file.
    const QString& advisory() const { return m_advisory; }
    bool supportsRanges() const { return m_supportsRanges; }

private:
    struct Version {
        QByteArray etag;
        QByteArray lastModified;
        std::optional<qint64> size;

        static Version of(const http::Response& response);
        bool contradicts(const Version& other) const;
    };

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
    std::unique_ptr<http::Transfer> m_transfer;
    QByteArray m_firstPiece;
    /// Where the reader wants to be, and where the transfer is. They differ when a server ignores `Range`.
    qint64 m_offset = 0;
    qint64 m_transferOffset = 0;
};

} // namespace latchkey::media
