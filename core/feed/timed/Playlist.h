#pragma once

#include "core/base/Result.h"

#include <QList>
#include <QUrl>

namespace latchkey::feed {

struct Segment {
    QUrl url;
    double start = 0;
    /// The part of the file. A length of zero is all of it.
    qint64 offset = 0;
    qint64 length = 0;
    /// For AES-128; empty if it is not encrypted.
    QUrl keyUrl;
    QByteArray iv;
};

/// An HLS playlist (RFC 8216), which names either another playlist or segments.
struct Playlist {
    /// The sound on its own if that is offered, and else the smallest variant.
    QUrl variant;
    /// What has to come before any segment.
    std::optional<Segment> header;
    QList<Segment> segments;
    double duration = 0;
};

bool isPlaylist(const QByteArray& start);
Result<Playlist> parsePlaylist(const QByteArray& bytes, const QUrl& base);

} // namespace latchkey::feed
