#pragma once

#include "core/base/Result.h"

#include <QList>

namespace latchkey::feed {

struct Cue {
    double start = 0;
    /// Empty where the file names none.
    QString speaker;
    QString text;
    /// Zero where the file does not say.
    double end = 0;

    bool operator==(const Cue&) const = default;
};

/// Reads WebVTT, SubRip or the podcast namespace's JSON or HTML, going by the content. Cues that cannot be read are
/// skipped.
Result<QList<Cue>> parseTranscript(const QByteArray& bytes);
/// As that JSON.
QByteArray writeTranscript(const QList<Cue>& cues);
/// Empty for a web page that is no transcript. A paragraph without a time has that of the one before it.
QList<Cue> htmlCues(const QByteArray& html);

/// Joins cues of single words or half sentences into passages that can be read. Each names its speaker only if that
/// has changed.
QList<Cue> joinIntoPassages(const QList<Cue>& cues);

} // namespace latchkey::feed
