#pragma once

#include "core/media/stream/Packets.h"

#include <QHash>

namespace latchkey::media {

/// Puts segments on one unbroken clock, and their sound beside their picture. One thread at a time may use it.
class Remuxer {
public:
    explicit Remuxer(bool hasSoundApart) : m_hasSoundApart(hasSoundApart) {}

    // These are false for a segment that cannot be read.
    bool addMain(const QByteArray& segment, quint64 period, bool hasNewHeader);
    bool addSound(const QByteArray& segment, quint64 period);
    /// Whether the sound ends before the last of the main segments does.
    bool lacksSound() const { return m_soundEnd + ticksPerSecond / 20 < m_end; }
    /// What has been added since the last time.
    QByteArray write();

private:
    /// Leaves room for frames that are decoded before the first is shown.
    static constexpr qint64 beginning = 10 * ticksPerSecond;

    void appendSound(const PacketRun& sound);

    bool m_hasSoundApart;
    PacketRun m_video;
    PacketRun m_sound;
    qint64 m_end = beginning;
    qint64 m_soundEnd = beginning;
    /// From the segments' clock to ours: now, and in each period so far.
    qint64 m_shift = 0;
    QHash<quint64, qint64> m_shifts;
};

} // namespace latchkey::media
