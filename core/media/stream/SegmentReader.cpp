#include "core/media/stream/SegmentReader.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/feed/timed/Variants.h"

namespace latchkey::media {

namespace {

/// An encoder's last scrap may be too short to be recognised.
constexpr double scrapSeconds = 0.5;

Error unjoinableError()
{
    return {Cause::BadInput, Tr::tr("A part of this stream is damaged, or in a format that cannot be played.")};
}

} // namespace

Task<Result<>> SegmentReader::open(http::Request request, int tallest)
{
    const auto playlist = co_await fetchPlaylist(m_client, request);
    if (!playlist)
        co_return playlist.error();
    if (playlist->variants.isEmpty()) {
        m_main.emplace(m_client, request, *playlist);
    } else {
        const feed::VariantChoice choice = feed::chooseVariant(*playlist, tallest);
        m_offersVideo = choice.offersVideo;
        const Task<Result<>> openingSound = openRun(m_sound, request, choice.sound);
        if (const auto opened = co_await openRun(m_main, request, choice.main); !opened)
            co_return opened;
        if (const auto opened = co_await openingSound; !opened)
            co_return opened;
    }
    if (!m_main)
        co_return Error{Cause::Playback, Tr::tr("The stream's playlist is damaged or empty.")};
    m_isLive = m_main->playlist().isLive() && (m_isLive || !m_main->playlist().hasBeginning());
    if (m_sound || m_main->playlist().isLive() || !m_main->playlist().isUniform())
        m_remuxer = std::make_shared<Remuxer>(m_sound.has_value());
    co_return Done();
}

Task<Result<>> SegmentReader::openRun(std::optional<SegmentRun>& run, http::Request request, QUrl url)
{
    if (url.isEmpty())
        co_return Done();
    request.url = url;
    const auto playlist = co_await fetchPlaylist(m_client, request);
    if (!playlist)
        co_return playlist.error();
    // One playlist may name another, but that one must name segments.
    if (playlist->segments.isEmpty())
        co_return Error{Cause::Playback, Tr::tr("The stream's playlist is damaged or empty.")};
    run.emplace(m_client, request, *playlist);
    co_return Done();
}

double SegmentReader::startNear(double seconds)
{
    // RFC 8216 keeps this many segments between a player and the live edge.
    constexpr qsizetype behindEdge = 3;
    if (m_isLive) {
        m_main->startBeforeEnd(behindEdge);
        if (m_sound)
            m_sound->startBeforeEnd(behindEdge + 1);
        return 0;
    }
    const double start = m_main->startNear(seconds);
    if (m_sound)
        m_sound->startNear(start);
    return start;
}

Task<Result<std::optional<SegmentRun::Fetched>>> SegmentReader::nextOf(SegmentRun& run)
{
    constexpr int mostLostInARow = 3;
    for (int lost = 0;; run.skip()) {
        const auto hasMore = co_await run.hasMore();
        // An episode whose playlist has stopped growing ends there.
        if (hasMore ? !*hasMore : !m_isLive && hasMore.failedWith(Cause::Timeout))
            co_return std::optional<SegmentRun::Fetched>();
        if (!hasMore)
            co_return hasMore.error();
        if (run.next().isGap)
            continue;
        const auto fetched = co_await run.take();
        if (fetched)
            co_return std::optional(*fetched);
        if (!m_isLive || ++lost > mostLostInARow)
            co_return fetched.error();
    }
}

Task<Result<QByteArray>> SegmentReader::read()
{
    for (;;) {
        const auto next = co_await nextOf(*m_main);
        if (!next)
            co_return next.error();
        if (!next->has_value())
            co_return QByteArray();
        const SegmentRun::Fetched fetched = **next;
        if (!m_remuxer && fetched.hasNewHeader && !m_mediaType.isEmpty())
            co_return unjoinableError();
        if (!m_remuxer)
            co_return asItIs(fetched);
        const auto joined = co_await join(fetched);
        if (!joined.failedWith(Cause::BadInput) || fetched.segment.duration >= scrapSeconds)
            co_return joined;
    }
}

QByteArray SegmentReader::asItIs(const SegmentRun::Fetched& fetched)
{
    if (m_mediaType.isEmpty())
        m_mediaType = !fetched.header.isEmpty()       ? (fetched.header.contains("vide") ? "video/mp4" : "audio/mp4")
                      : fetched.media.startsWith('G') ? "video/mp2t"
                      : fetched.segment.media.url.path().endsWith(u".mp3") ? "audio/mpeg"
                                                                           : "audio/aac";
    return fetched.hasNewHeader ? fetched.header + fetched.media : fetched.media;
}

Task<Result<QByteArray>> SegmentReader::join(SegmentRun::Fetched fetched)
{
    QThreadPool& workers = *QThreadPool::globalInstance();
    const auto addMain = [remuxer = m_remuxer, fetched] {
        return remuxer->addMain(fetched.header + fetched.media, fetched.segment.period, fetched.hasNewHeader);
    };
    const bool isAdded = co_await runOn(workers, addMain);
    if (!isAdded && (m_sound || !m_mediaType.isEmpty()))
        co_return unjoinableError();
    // The player may know what to do with it.
    if (!isAdded) {
        m_remuxer.reset();
        co_return asItIs(fetched);
    }
    m_mediaType = "video/mp2t";

    while (m_sound && m_remuxer->lacksSound()) {
        if (!m_isLive && m_sound->hasListed() && m_sound->next().period > fetched.segment.period)
            break;
        const auto sound = co_await nextOf(*m_sound);
        if (!sound)
            co_return sound.error();
        if (!sound->has_value())
            break;
        const auto addSound = [remuxer = m_remuxer, part = **sound] {
            return remuxer->addSound(part.header + part.media, part.segment.period);
        };
        if (const bool hasSound = co_await runOn(workers, addSound);
            !hasSound && (*sound)->segment.duration >= scrapSeconds)
            co_return unjoinableError();
    }
    const auto write = [remuxer = m_remuxer] { return remuxer->write(); };
    const QByteArray joined = co_await runOn(workers, write);
    if (joined.isEmpty())
        co_return unjoinableError();
    co_return joined;
}

} // namespace latchkey::media
