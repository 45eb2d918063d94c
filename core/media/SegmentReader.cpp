#include "core/media/SegmentReader.h"

#include "core/base/Tr.h"
#include "core/crypto/Primitives.h"
#include "core/http/Failures.h"
#include "core/media/MediaReader.h"

namespace latchkey::media {

Task<Result<>> SegmentReader::open()
{
    // One playlist may name another, but that one must name segments.
    for (int level = 0; level < 2; ++level) {
        const auto response = co_await m_client.fetch(m_request);
        if (!response)
            co_return response.error();
        const auto playlist =
            response->isSuccess() ? feed::parsePlaylist(response->body, response->url) : http::statusError(*response);
        if (!playlist)
            co_return playlist.error();
        m_playlist = *playlist;
        m_request.source = response->url;
        m_request.url = m_playlist.variant;
        if (!m_playlist.segments.isEmpty())
            co_return Done();
    }
    co_return Error{Cause::Playback, Tr::tr("The stream's playlist is damaged or empty.")};
}

Task<Result<QByteArray>> SegmentReader::read()
{
    if (m_next == m_playlist.segments.size())
        co_return QByteArray();
    const bool needsHeader = m_playlist.header && m_firstBytes.isEmpty();
    const feed::Segment segment = needsHeader ? *m_playlist.header : m_playlist.segments[m_next];
    const auto bytes = co_await fetchAndDecrypt(segment);
    if (!bytes)
        co_return bytes;
    if (bytes->isEmpty() || isWebPage(*bytes, {}))
        co_return Error{Cause::Server,
                        Tr::tr("%1 sent something else instead of a part of the episode.").arg(segment.url.host())};
    m_next += needsHeader ? 0 : 1;
    if (m_firstBytes.isEmpty())
        m_firstBytes = bytes->left(1);
    co_return bytes;
}

QByteArray SegmentReader::mediaType() const
{
    if (m_playlist.header)
        return "audio/mp4";
    if (m_firstBytes == "G")
        return "video/mp2t";
    return m_playlist.segments.first().url.path().endsWith(u".mp3") ? "audio/mpeg" : "audio/aac";
}

double SegmentReader::startNear(double seconds)
{
    while (m_next + 1 < m_playlist.segments.size() && m_playlist.segments[m_next + 1].start <= seconds)
        ++m_next;
    return m_playlist.segments[m_next].start;
}

Task<Result<QByteArray>> SegmentReader::fetch(feed::Segment segment)
{
    http::Request request = m_request;
    request.url = segment.url;
    request.sizeLimit = 128 * http::megabyte;
    request.content = http::Request::Content::Media;
    if (segment.length > 0 && m_asksForRanges)
        request.headers.emplaceBack("Range", "bytes=" + QByteArray::number(segment.offset) + '-' +
                                                 QByteArray::number(segment.offset + segment.length - 1));
    auto response = co_await m_client.fetch(request);
    if (response.failedWith(Cause::Unreachable))
        response = co_await m_client.fetch(request);
    if (!response)
        co_return response.error();
    const bool refusesRange = response->status == 416 || (response->status == 206 && response->body.isEmpty());
    if (refusesRange && segment.length > 0 && std::exchange(m_asksForRanges, false))
        co_return co_await fetch(segment);
    if (!response->isSuccess())
        co_return http::statusError(*response);
    co_return segment.length > 0 && response->status != 206 ? response->body.mid(segment.offset, segment.length)
                                                            : response->body;
}

Task<Result<QByteArray>> SegmentReader::fetchAndDecrypt(feed::Segment segment)
{
    const auto bytes = co_await fetch(segment);
    if (!bytes || segment.keyUrl.isEmpty())
        co_return bytes;
    if (!m_keys.contains(segment.keyUrl)) {
        const feed::Segment keyFile{segment.keyUrl};
        const auto key = co_await fetch(keyFile);
        if (!key)
            co_return key;
        m_keys.insert(segment.keyUrl, *key);
    }
    if (const auto plain = crypto::decryptAes128Cbc(m_keys.value(segment.keyUrl), segment.iv, *bytes))
        co_return *plain;
    co_return Error{Cause::Playback, Tr::tr("The stream's key does not fit.")};
}

} // namespace latchkey::media
