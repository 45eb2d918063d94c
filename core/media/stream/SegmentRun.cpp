#include "core/media/stream/SegmentRun.h"

#include "core/base/Tr.h"
#include "core/crypto/Primitives.h"
#include "core/http/Failures.h"
#include "core/media/stream/MediaReader.h"

namespace latchkey::media {

Task<Result<feed::Playlist>> fetchPlaylist(http::Client& client, http::Request& request)
{
    const auto response = co_await client.fetch(request);
    if (!response)
        co_return response.error();
    if (!response->isSuccess())
        co_return http::statusError(*response);
    request.source = request.url = response->url;
    co_return feed::parsePlaylist(response->body, response->url);
}

double SegmentRun::startNear(double seconds)
{
    while (m_next + 1 < m_playlist.segments.size() && m_playlist.segments[m_next + 1].start <= seconds)
        ++m_next;
    return next().start;
}

Task<Result<bool>> SegmentRun::hasMore()
{
    using std::chrono::milliseconds;
    constexpr int mostReloads = 12;
    for (int reloads = 0; m_next == m_playlist.segments.size() && m_playlist.isLive(); ++reloads) {
        if (reloads == mostReloads)
            co_return Error{Cause::Timeout, Tr::tr("The live stream has stopped.")};
        co_await delay(milliseconds(m_reload.remainingTime()));
        const auto fresh = co_await fetchPlaylist(m_client, m_request);
        if (!fresh && !fresh.failedWith(Cause::Unreachable) && !fresh.failedWith(Cause::Server) &&
            !fresh.failedWith(Cause::Timeout))
            co_return fresh.error();
        // RFC 8216 asks for a target duration between two loads, and half that after one that brought nothing.
        const double wait = std::clamp(m_playlist.targetDuration, 1.0, 30.0);
        m_reload.setRemainingTime(qint64(500 * wait));
        if (!fresh || fresh->segments.isEmpty())
            continue;
        const quint64 last = m_playlist.segments.last().number;
        // A cache may give an older copy. An encoder that was started again counts from the beginning.
        if (fresh->segments.last().number < last && reloads < mostReloads / 2)
            continue;
        m_playlist = *fresh;
        m_next = m_playlist.segments.last().number < last
                     ? 0
                     : std::ranges::upper_bound(std::as_const(m_playlist.segments), last, {}, &feed::Segment::number) -
                           m_playlist.segments.cbegin();
        if (m_next < m_playlist.segments.size())
            m_reload.setRemainingTime(qint64(1000 * std::min(wait, m_playlist.segments.last().duration)));
    }
    co_return m_next < m_playlist.segments.size();
}

Task<Result<SegmentRun::Fetched>> SegmentRun::take()
{
    const feed::Segment segment = next();
    const bool hasNewHeader = !segment.header.isSameBytes(m_headerPiece);
    if (hasNewHeader) {
        const auto header = co_await fetchAndDecrypt(segment.header);
        if (!header)
            co_return header.error();
        m_header = *header;
        m_headerPiece = segment.header;
    }
    const auto media = co_await fetchAndDecrypt(segment.media);
    if (!media)
        co_return media.error();
    ++m_next;
    co_return Fetched{segment, m_header, hasNewHeader, *media};
}

Task<Result<QByteArray>> SegmentRun::fetch(feed::Piece piece)
{
    http::Request request = m_request;
    request.url = piece.url;
    request.sizeLimit = 128 * http::megabyte;
    request.content = http::Request::Content::Media;
    if (piece.length > 0 && m_asksForRanges)
        request.headers.emplaceBack("Range", "bytes=" + QByteArray::number(piece.offset) + '-' +
                                                 QByteArray::number(piece.offset + piece.length - 1));
    auto response = co_await m_client.fetch(request);
    if (response.failedWith(Cause::Unreachable))
        response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    const bool refusesRange = response->status == 416 || (response->status == 206 && response->body.isEmpty());
    if (refusesRange && piece.length > 0 && std::exchange(m_asksForRanges, false))
        co_return co_await fetch(piece);
    if (!response->isSuccess())
        co_return http::statusError(*response);
    co_return piece.length > 0 && response->status != 206 ? response->body.mid(piece.offset, piece.length)
                                                          : response->body;
}

Task<Result<QByteArray>> SegmentRun::fetchAndDecrypt(feed::Piece piece)
{
    const auto bytes = co_await fetch(piece);
    if (bytes && (bytes->isEmpty() || isWebPage(*bytes, {})))
        co_return Error{Cause::Server,
                        Tr::tr("%1 sent something else instead of a part of the episode.").arg(piece.url.host())};
    if (!bytes || piece.keyUrl.isEmpty())
        co_return bytes;
    if (!m_keys.contains(piece.keyUrl)) {
        const feed::Piece keyFile{piece.keyUrl};
        const auto key = co_await fetch(keyFile);
        if (!key)
            co_return key;
        m_keys.insert(piece.keyUrl, *key);
    }
    if (const auto plain = crypto::decryptAes128Cbc(m_keys.value(piece.keyUrl), piece.iv, *bytes))
        co_return *plain;
    co_return Error{Cause::Playback, Tr::tr("The stream's key does not fit.")};
}

} // namespace latchkey::media
