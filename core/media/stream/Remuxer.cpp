#include "core/media/stream/Remuxer.h"

#include <cstdlib>

namespace latchkey::media {

bool Remuxer::addMain(const QByteArray& segment, quint64 period, bool hasNewHeader)
{
    auto found = demux(segment);
    if (!found || !found->video.mayFollow(m_video) || (!m_hasSoundApart && !found->sound.mayFollow(m_sound)))
        return false;
    const PacketRun& lead = found->video.codec ? found->video : found->sound;
    // A clock also jumps unannounced, and wraps once a day.
    if (!m_shifts.contains(period) || hasNewHeader || !found->hasClock ||
        std::abs(lead.start() + m_shift - m_end) > ticksPerSecond / 2)
        m_shift = m_end - lead.start();
    m_shifts.insert(period, m_shift);
    found->video.shift(m_shift);
    found->sound.shift(m_shift);
    m_end = lead.end();
    m_video = {found->video.codec ? found->video.codec : m_video.codec, found->video.packets};
    if (!m_hasSoundApart || !found->video.codec)
        appendSound(found->sound);
    return true;
}

bool Remuxer::addSound(const QByteArray& segment, quint64 period)
{
    constexpr qint64 longestSegment = 60 * ticksPerSecond;
    auto found = demux(segment);
    if (!found || !found->sound.codec || !found->sound.mayFollow(m_sound))
        return false;
    // Both playlists go by one clock.
    const qint64 following = m_soundEnd - found->sound.start();
    const qint64 shift = std::ranges::min(m_shifts.value(period, m_shift), m_shift, {},
                                          [&](qint64 each) { return std::abs(each - following); });
    found->sound.shift(found->hasClock && std::abs(shift - following) < longestSegment ? shift : following);
    appendSound(found->sound);
    return true;
}

void Remuxer::appendSound(const PacketRun& sound)
{
    for (const PacketRun::Packet& packet : sound.packets) {
        if (packet.shownAt + packet.duration / 2 < m_soundEnd)
            continue;
        m_sound.packets.push_back(packet);
        m_soundEnd = packet.shownAt + packet.duration;
    }
    m_sound.codec = sound.codec ? sound.codec : m_sound.codec;
}

QByteArray Remuxer::write()
{
    QByteArray stream = writeTransportStream(m_video, m_sound);
    m_video.packets.clear();
    m_sound.packets.clear();
    return stream;
}

} // namespace latchkey::media
