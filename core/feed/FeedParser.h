#pragma once

#include "core/base/Result.h"
#include "core/feed/Feed.h"

namespace latchkey::feed {

constexpr qsizetype itemLimit = 500'000;

/// What is known about a document besides its bytes. Either part may be empty.
struct Source {
    QString url;
    QByteArray contentType;
};

/// Reads RSS 2.0, RSS 1.0, Atom or JSON Feed. Fails with `Cause::NotAFeed`, saying what the bytes are instead.
Result<Feed> parseFeed(const QByteArray& bytes, const Source& source = {});

} // namespace latchkey::feed
