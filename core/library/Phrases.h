#pragma once

#include "core/feed/timed/Transcript.h"

#include <QStringList>

namespace latchkey::library {

/// What stands in quotes, in the form of `searchWords`. Until its quote is closed, the last word may go on.
QStringList phrasesIn(const QString& typed);
bool hasPhrases(const QString& words, const QStringList& phrases);

/// Where a transcript first says what was searched for, with the words from there on.
std::optional<feed::Cue> firstHit(const QList<feed::Cue>& cues, const QString& typed);

} // namespace latchkey::library
