#pragma once

#include "core/feed/extract/Page.h"

#include <QSet>

namespace latchkey::feed {

struct Trimmed {
    QSet<const GumboNode*> leftOut;
    /// The blocks with text that stay.
    QList<const Part*> blocks;
};

/// Finds what stands inside the article's container and is no part of it.
Trimmed trim(const Page& page, const Part& body);

} // namespace latchkey::feed
