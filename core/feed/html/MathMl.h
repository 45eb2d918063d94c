#pragma once

#include "core/feed/article/Formula.h"
#include "core/feed/html/HtmlDocument.h"

namespace latchkey::feed {

/// The `math` that this element is, or that it holds beside KaTeX's or MathJax's drawing of the same; or KaTeX's
/// drawing where there is nothing else. Else null.
const GumboNode* mathIn(const GumboNode& element);
Formula readFormula(const GumboNode& math);

} // namespace latchkey::feed
