#pragma once

#include "core/base/Result.h"

#include <QList>
#include <QUrl>

#include <optional>

namespace latchkey::feed {

/// A file, or a part of one.
struct Piece {
    QUrl url;
    /// A length of zero is all of it.
    qint64 offset = 0;
    qint64 length = 0;
    /// For AES-128; empty if it is not encrypted.
    QUrl keyUrl;
    QByteArray iv;

    bool isSameBytes(const Piece& other) const { return url == other.url && offset == other.offset; }
};

struct Segment {
    Piece media;
    /// What a decoder needs before it. Its address is empty if there is none.
    Piece header;
    double start = 0;
    double duration = 0;
    quint64 number = 0;
    /// Counts the breaks in the stream's clock.
    quint64 period = 0;
    /// The server says that it does not have it.
    bool isGap = false;
};

struct Variant {
    QUrl url;
    qint64 bandwidth = 0;
    int height = 0;
    bool hasVideo = false;
    /// A transport stream cannot carry its codec, so it cannot be joined to other sound.
    bool isRare = false;
    QString soundGroup;
};

/// Sound that has a playlist of its own. Without an address, it is in the variant.
struct SoundTrack {
    QUrl url;
    QString group;
    bool isDefault = false;
};

/// An HLS playlist (RFC 8216), which names either other playlists or segments.
struct Playlist {
    QList<Variant> variants;
    QList<SoundTrack> soundTracks;
    QList<Segment> segments;
    double duration = 0;
    double targetDuration = 0;
    /// It says that its last segment is the last.
    bool hasEnd = false;
    /// It says that it will not change.
    bool isOnDemand = false;

    bool isLive() const { return !hasEnd && !isOnDemand; }
    /// Packagers count from zero or from one.
    bool hasBeginning() const { return segments.value(0).number <= 1; }
    /// Whether its segments, one after another, make a file that plays through.
    bool isUniform() const;
};

bool isPlaylist(const QByteArray& start);
Result<Playlist> parsePlaylist(const QByteArray& bytes, const QUrl& base);

} // namespace latchkey::feed
