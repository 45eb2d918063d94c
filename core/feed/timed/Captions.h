#pragma once

#include "core/feed/timed/Transcript.h"

namespace latchkey::feed {

struct Caption {
    double start = 0;
    double end = 0;
    QString text;
};

/// Joins single words and divides monologues into what fits under a picture. Empty for a transcript without times.
QList<Caption> captionsOf(const QList<Cue>& cues);
/// Empty between two.
QString captionAt(const QList<Caption>& captions, double seconds);

} // namespace latchkey::feed
