#pragma once

#include "core/feed/timed/Playlist.h"
#include "core/http/Client.h"
#include <QDeadlineTimer>

namespace latchkey::media {

/// The request's playlist. Its source becomes the address that answered.
Task<Result<feed::Playlist>> fetchPlaylist(http::Client& client, http::Request& request);

/// Walks through the segments of one playlist, and follows it if it is live.
class SegmentRun {
public:
    struct Fetched {
        feed::Segment segment;
        QByteArray header;
        bool hasNewHeader = false;
        QByteArray media;
    };

    SegmentRun(http::Client& client, http::Request request, feed::Playlist playlist)
        : m_client(client), m_request(std::move(request)), m_playlist(std::move(playlist))
    {}

    const feed::Playlist& playlist() const { return m_playlist; }
    double progress() const { return double(m_next) / double(m_playlist.segments.size()); }
    /// Goes to the last segment that starts at or before this time, and returns its start.
    double startNear(double seconds);
    void startBeforeEnd(qsizetype segments) { m_next = std::max<qsizetype>(0, m_playlist.segments.size() - segments); }

    /// Waits for the next segment of a live stream. False at the end.
    Task<Result<bool>> hasMore();
    bool hasListed() const { return m_next < m_playlist.segments.size(); }
    const feed::Segment& next() const { return m_playlist.segments.at(m_next); }
    Task<Result<Fetched>> take();
    void skip() { ++m_next; }

private:
    Task<Result<QByteArray>> fetch(feed::Piece piece);
    Task<Result<QByteArray>> fetchAndDecrypt(feed::Piece piece);

    http::Client& m_client;
    http::Request m_request;
    feed::Playlist m_playlist;
    QDeadlineTimer m_reload{0};
    qsizetype m_next = 0;
    bool m_asksForRanges = true;
    QHash<QUrl, QByteArray> m_keys;
    feed::Piece m_headerPiece;
    QByteArray m_header;
};

} // namespace latchkey::media
