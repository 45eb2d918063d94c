#pragma once

#include "core/feed/article/Formula.h"
#include "core/feed/html/HtmlDocument.h"

namespace latchkey::feed {

/// The formula that KaTeX has drawn with spans, for when its MathML was switched off or stripped.
Formula readKatexDrawing(const GumboNode& element);

} // namespace latchkey::feed
