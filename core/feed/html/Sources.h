#pragma once

#include "core/feed/html/HtmlDocument.h"

namespace latchkey::feed {

/// The real picture of an `img`, wherever lazy loading, `srcset` or `picture` has put it. It may be relative.
QString pictureSourceOf(const GumboNode& img);
/// Of an `audio`, a `video` or a frame.
QString mediaSourceOf(const GumboNode& element);
/// The page for people, where `address` is a well-known player that works only inside a frame.
QString pageOfPlayer(const QString& address);

} // namespace latchkey::feed
