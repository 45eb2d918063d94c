#pragma once

#include <QString>

namespace latchkey::library {

/// Whether its script is written without spaces.
bool isUnspaced(QChar c);

/// The words of a text as they are compared: in lower case, without accents, each behind a space. Scripts that are
/// written without spaces become overlapping pairs of characters.
QString searchWords(const QString& text);

/// Whether each word of `typed` begins a word of `words`, which `searchWords` made. False if it has none.
bool matchesSearch(const QString& words, const QString& typed);

} // namespace latchkey::library
