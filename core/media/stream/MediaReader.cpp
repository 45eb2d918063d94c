#include "core/media/stream/MediaReader.h"

#include "core/access/membership/Notices.h"
#include "core/base/Tr.h"
#include "core/feed/timed/Playlist.h"
#include "core/http/Failures.h"

#include <QRegularExpression>

namespace latchkey::media {

namespace {

constexpr int reconnectLimit = 3;

QRegularExpressionMatch contentRange(const http::Response& response)
{
    static const QRegularExpression range(uR"(bytes\s+(\d+)-\d+/(\d+)?)"_s);
    return range.match(QString::fromLatin1(response.header("Content-Range")));
}

Error changedError(const QUrl& url)
{
    return {Cause::FileChanged, Tr::tr("%1 replaced the file while it was being read.").arg(url.host())};
}

/// Some servers give this label to plain files, so the bytes have to agree where they can.
bool isPacked(const QByteArray& start, const QByteArray& encoding)
{
    return encoding == "br" || (encoding.contains("gzip") && start.startsWith("\x1f\x8b")) ||
           (encoding == "zstd" && start.startsWith("\x28\xb5\x2f\xfd"));
}

} // namespace

bool isWebPage(const QByteArray& start, const QByteArray& mediaType)
{
    static const QRegularExpression markup(uR"(^\x{FEFF}?\s*<(!doctype|html|head|body|\?xml|!--))"_s,
                                           QRegularExpression::CaseInsensitiveOption);
    // Some hosts label everything as HTML, so the label alone condemns only what is also text.
    const QByteArray head = start.left(512);
    const bool isText = std::none_of(head.begin(), head.end(), [](char c) { return c >= 0 && c < '\t'; });
    static const QRegularExpression fragment(uR"(^\x{FEFF}?\s*(<[a-zA-Z]|\{\s*"))"_s);
    const QString text = QString::fromUtf8(head);
    return text.contains(markup) || (isText && (mediaType == "text/html" || text.contains(fragment)));
}

MediaReader::Version MediaReader::Version::of(const http::Response& response)
{
    Version version{response.header("ETag"), response.header("Last-Modified")};
    const QString size =
        response.status == 206 ? contentRange(response).captured(2) : response.header("Content-Length");
    if (!size.isEmpty())
        version.size = size.toLongLong();
    return version;
}

bool MediaReader::Version::contradicts(const Version& other) const
{
    const auto differ = [](const QByteArray& a, const QByteArray& b) { return !a.isEmpty() && !b.isEmpty() && a != b; };
    if (size && other.size && size != other.size)
        return true;
    return etag.isEmpty() || other.etag.isEmpty() ? differ(lastModified, other.lastModified) : etag != other.etag;
}

Task<Result<>> MediaReader::open()
{
    auto begun = co_await begin();
    // Some servers answer any range with a refusal, or with nothing.
    const bool gaveNothing = !begun && m_supportsRanges && m_offset == 0;
    if (!begun.failedWith(Cause::FileChanged) && !gaveNothing)
        co_return begun;
    m_asksForRanges = false;
    m_transfer.reset();
    m_version = {};
    co_return co_await begin();
}

Task<Result<>> MediaReader::begin()
{
    const auto connected = co_await connect(m_request.url);
    if (!connected)
        co_return connected;
    const http::Response& response = m_transfer->response();
    m_resolved = response.url;
    m_version = Version::of(response);
    m_mediaType = response.mediaType();
    const QByteArray encoding = response.header("Content-Encoding").toLower();
    m_isLive = std::ranges::any_of(response.headers,
                                   [](const auto& header) { return header.first.toLower().startsWith("icy-"); });
    m_advisory = access::advisoryIn(response);
    m_supportsRanges = m_asksForRanges && response.status == 206;

    auto piece = co_await read();
    // Enough to tell what it is.
    while (piece && !piece->isEmpty() && piece->size() < 16) {
        const auto more = co_await read();
        if (!more || more->isEmpty())
            break;
        *piece += *more;
    }
    if (!piece)
        co_return piece.error();
    if (piece->isEmpty())
        co_return Error{Cause::Server, Tr::tr("%1 sent an empty file.").arg(m_resolved.host())};
    if (isWebPage(*piece, m_mediaType))
        co_return Error{Cause::Server, Tr::tr("%1 sent a web page instead of the episode.").arg(m_resolved.host())};
    if (isPacked(*piece, encoding))
        co_return Error{Cause::Server,
                        Tr::tr("%1 sent the episode compressed, though it was asked not to.").arg(m_resolved.host())};
    m_firstPiece = *piece;
    m_firstBytes = piece->left(4096);
    co_return Done();
}

Task<Result<QByteArray>> MediaReader::read()
{
    if (!m_firstPiece.isEmpty())
        co_return std::exchange(m_firstPiece, {});
    for (int failures = 0;; ++failures) {
        const auto piece = co_await readOnce();
        const bool isTransient = piece.failedWith(Cause::Unreachable) || piece.failedWith(Cause::Timeout);
        if (!isTransient || failures == reconnectLimit)
            co_return piece;
        m_transfer.reset();
        co_await delay(std::chrono::milliseconds(300 * failures));
    }
}

QByteArray MediaReader::version() const
{
    const QByteArray validator =
        m_version.etag.isEmpty() || m_version.etag.startsWith("W/") ? m_version.lastModified : m_version.etag;
    return validator.isEmpty() || !size() ? QByteArray() : validator + ' ' + QByteArray::number(*size());
}

bool MediaReader::isPlaylist() const
{
    return feed::isPlaylist(m_firstPiece);
}

void MediaReader::seek(qint64 offset, std::optional<qint64> end)
{
    if (m_transferOffset == m_version.size || m_transferOffset == m_end || !m_firstPiece.isEmpty())
        m_transfer.reset();
    m_firstPiece.clear();
    m_offset = offset;
    m_end = end;
    if (m_resting && m_restingOffset == offset) {
        std::swap(m_transfer, m_resting);
        std::swap(m_transferOffset, m_restingOffset);
    } else if (m_transfer) {
        m_resting = std::move(m_transfer);
        m_restingOffset = m_transferOffset;
    }
}

Task<Result<QByteArray>> MediaReader::readOnce()
{
    for (;;) {
        if (m_version.size && m_offset >= *m_version.size)
            co_return QByteArray();
        const bool isFresh = !m_transfer;
        if (isFresh) {
            const auto connected = co_await reconnect();
            if (!connected)
                co_return connected.error();
        }
        const auto piece = co_await m_transfer->read();
        if (!piece)
            co_return piece;
        if (piece->isEmpty()) {
            if (!m_version.size)
                co_return piece;
            if (isFresh || m_transfer->response().status != 206)
                co_return Error{Cause::Unreachable, Tr::tr("%1 sent only part of the file.").arg(m_resolved.host())};
            m_transfer.reset(); // The server answers in ranges of its own size.
            continue;
        }
        const qint64 unwanted = m_offset - m_transferOffset;
        m_transferOffset += piece->size();
        if (unwanted < piece->size()) {
            m_offset = m_transferOffset;
            co_return piece->sliced(unwanted);
        }
    }
}

Task<Result<>> MediaReader::reconnect()
{
    auto connected = co_await connect(m_resolved);
    // The resolved address may have been signed for a short time only.
    const bool lapsed = connected.failedWith(Cause::LoginRequired) || connected.failedWith(Cause::NotFound) ||
                        connected.failedWith(Cause::Gone);
    if (lapsed && m_resolved != m_request.url)
        connected = co_await connect(m_request.url);
    if (!connected)
        co_return connected;
    if (m_version.contradicts(Version::of(m_transfer->response()))) {
        m_transfer.reset();
        co_return changedError(m_resolved);
    }
    m_resolved = m_transfer->response().url;
    co_return Done();
}

Task<Result<>> MediaReader::connect(QUrl url)
{
    http::Request request = m_request;
    request.url = url;
    request.followsHttps = m_request.url.scheme() == u"https";
    if (m_asksForRanges && !isLive())
        request.headers.emplaceBack("Range", "bytes=" + QByteArray::number(m_offset) + '-' +
                                                 (m_end > m_offset ? QByteArray::number(*m_end - 1) : QByteArray()));
    const bool hasStrongTag = !m_version.etag.isEmpty() && !m_version.etag.startsWith("W/");
    if (const QByteArray validator = hasStrongTag ? m_version.etag : m_version.lastModified;
        m_asksForRanges && !validator.isEmpty())
        request.headers.emplaceBack("If-Range", validator);

    auto transfer = co_await m_client.open(request);
    if (!transfer)
        co_return transfer.error();
    const http::Response& response = (*transfer)->response();
    if (response.status == 416 && m_asksForRanges)
        co_return changedError(url);
    if (!response.isSuccess())
        co_return http::statusError(response);
    // A live stream goes on from the present.
    if (isLive())
        m_offset = 0;
    m_transferOffset = response.status == 206 ? contentRange(response).captured(1).toLongLong() : 0;
    if (m_transferOffset > m_offset)
        co_return Error{Cause::Server, Tr::tr("%1 sent the wrong part of the file.").arg(url.host())};
    m_transfer = std::move(*transfer);
    co_return Done();
}

} // namespace latchkey::media
