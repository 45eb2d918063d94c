#pragma once

#include "core/feed/timed/Playlist.h"
#include "core/http/Client.h"
#include "core/media/Source.h"

namespace latchkey::media {

/// Reads an HLS stream as one file: its segments, one after another. Each request has the playlist's authoriser.
class SegmentReader : public Source {
public:
    SegmentReader(http::Client& client, http::Request request) : m_client(client), m_request(std::move(request)) {}

    Task<Result<>> open();
    Task<Result<QByteArray>> read() override;
    QByteArray mediaType() const override;
    double progress() const override { return double(m_next) / double(m_playlist.segments.size()); }
    std::optional<double> duration() const override { return m_playlist.duration; }
    double startNear(double seconds) override;

private:
    Task<Result<QByteArray>> fetch(feed::Segment segment);
    Task<Result<QByteArray>> fetchAndDecrypt(feed::Segment segment);

    http::Client& m_client;
    http::Request m_request;
    feed::Playlist m_playlist;
    qsizetype m_next = 0;
    bool m_asksForRanges = true;
    QHash<QUrl, QByteArray> m_keys;
    QByteArray m_firstBytes;
};

} // namespace latchkey::media
