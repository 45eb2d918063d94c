#pragma once

#include <QString>

#include <optional>

namespace latchkey::feed {

struct Enclosure {
    QString url;
    QString type;
    std::optional<qint64> length;
    /// A redirect or an archive page on another origin listed it, and not the feed that was asked for.
    bool isSecondHand = false;
    /// It is not stored for the episode itself.
    QString title;

    /// Sound or video, going by the type or else by the file's ending.
    bool isPlayable() const;
    /// It says that it has a picture, or is a stream that may have one.
    bool mayBeVideo() const;
    /// One that says only that it is a file.
    bool hasGenericType() const;
    /// Whether its address names a kind of file.
    bool hasEnding() const;
};

} // namespace latchkey::feed
