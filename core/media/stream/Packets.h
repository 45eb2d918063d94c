#pragma once

#include <QByteArray>

#include <memory>
#include <optional>
#include <vector>

struct AVCodecParameters;

namespace latchkey::media {

/// Times are in ticks of the clock of a transport stream.
constexpr qint64 ticksPerSecond = 90'000;

/// A stretch of coded sound or video.
struct PacketRun {
    struct Packet {
        QByteArray bytes;
        qint64 shownAt = 0;
        qint64 decodedAt = 0;
        qint64 duration = 0;
        bool isKey = false;
    };

    /// Null if there is no such track.
    std::shared_ptr<const AVCodecParameters> codec;
    std::vector<Packet> packets;

    /// A player does not follow a track into another codec.
    bool mayFollow(const PacketRun& earlier) const;
    qint64 start() const;
    qint64 end() const;
    void shift(qint64 ticks);
};

struct Demuxed {
    PacketRun video;
    PacketRun sound;
    /// False for bare sound that does not say when it begins.
    bool hasClock = true;
};

// These load libavformat, which comes with libmpv.

/// Nothing for bytes that are no segment, or whose codecs a transport stream cannot carry.
std::optional<Demuxed> demux(const QByteArray& segment);
/// Empty if it fails.
QByteArray writeTransportStream(const PacketRun& video, const PacketRun& sound);

} // namespace latchkey::media
