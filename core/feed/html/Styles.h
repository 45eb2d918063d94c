#pragma once

#include "core/feed/html/HtmlDocument.h"

namespace latchkey::feed {

// What an element's attributes and inline style say of how it is meant to be read.

bool isHidden(const GumboNode& element);
/// As against one that holds data.
bool isLayoutTable(const GumboNode& table);
/// The names of the elements that say what its style says: bold, italic, struck, underlined or monospaced.
QStringList emphasesOf(const GumboNode& element);
/// `center`, `right` or empty.
QString alignmentOf(const GumboNode& element);
/// `ltr`, `rtl`, `auto` or empty.
QString directionOf(const GumboNode& element);
/// `left`, `right` or empty.
QString floatOf(const GumboNode& picture);
/// The width or the height in pixels, or -1 if it is not given in those.
int pixelsOf(const GumboNode& element, const char* side);
/// In lower case.
QString styleOf(const GumboNode& element, QStringView property);

} // namespace latchkey::feed
