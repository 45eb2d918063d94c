#pragma once

#include "core/feed/extract/Page.h"

namespace latchkey::feed {

// What the markup of pages says of their parts. These are the web's common words, and no one site's.

/// Its class and id as words in lower case, between spaces.
QString namesOf(const GumboNode& element);
Part::Role roleOf(const GumboNode& element, const QString& names);
bool isUnseen(const GumboNode& element);
bool hasName(const Part& part, std::initializer_list<QStringView> words);

} // namespace latchkey::feed
