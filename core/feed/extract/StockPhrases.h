#pragma once

#include "core/feed/extract/Page.h"

namespace latchkey::feed {

/// Whether a block is one of the labels, pointers and appeals that sites put into every article.
bool isStockPhrase(const Part& block);

} // namespace latchkey::feed
