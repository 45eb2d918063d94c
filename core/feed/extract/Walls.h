#pragma once

#include "core/feed/extract/Page.h"

namespace latchkey::feed {

// `length` is that of the article that was found.

/// The page asks a reader to show that they are no program.
bool isBotWall(const Page& page, int length);
/// The page holds back the rest of its article.
bool isPaywall(const Page& page, QByteArrayView source, int length);

} // namespace latchkey::feed
