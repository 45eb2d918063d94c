#pragma once

#include "core/feed/article/Article.h"
#include "core/feed/html/HtmlDocument.h"

#include <functional>

namespace latchkey::feed {

/// A table's cells in their places, cut after so many rows that each part is quick to lay out.
QList<QList<Cell>> readGrid(const GumboNode& table, const std::function<QList<Paragraph>(const GumboNode&)>& readCell);

} // namespace latchkey::feed
