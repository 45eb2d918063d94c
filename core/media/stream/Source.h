#pragma once

#include "core/base/Result.h"
#include "core/base/Task.h"

namespace latchkey::media {

/// The bytes of an episode, as they come from the network.
class Source {
public:
    virtual ~Source() = default;

    /// The next piece, or an empty one at the end. The task may be dropped if `seek` follows.
    virtual Task<Result<QByteArray>> read() = 0;
    virtual QByteArray mediaType() const = 0;
    /// How much has been read, from 0 to 1. Zero if that is unknown.
    virtual double progress() const = 0;

    /// It is being made as it is read, so it has no place to come back to.
    virtual bool isLive() const { return false; }

    // For one file.
    virtual std::optional<qint64> size() const { return std::nullopt; }
    virtual bool supportsRanges() const { return false; }
    /// `end` is where nothing more is wanted, if that is before the file's own.
    virtual void seek(qint64 /*offset*/, std::optional<qint64> /*end*/) {}
    virtual QByteArray firstBytes() const { return {}; }
    /// The same at a later visit only if the bytes are. Empty if the server gives no way to tell.
    virtual QByteArray version() const { return {}; }

    // For a run of segments, which is entered by time rather than by offset.
    virtual std::optional<double> duration() const { return std::nullopt; }
    /// Whether it could be had with a picture.
    virtual bool offersVideo() const { return false; }
    /// Before the first read, skips to the last point at or before this time where playing can start, and returns it.
    virtual double startNear(double /*seconds*/) { return 0; }
};

} // namespace latchkey::media
