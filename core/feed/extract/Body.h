#pragma once

#include "core/feed/extract/Page.h"

namespace latchkey::feed {

/// The parts that the article is in, in order. There may be clutter inside them.
QList<const Part*> findBody(const Page& page);

} // namespace latchkey::feed
