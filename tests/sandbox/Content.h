#pragma once

#include <QByteArray>
#include <QList>

namespace latchkey::sandbox {

struct Note {
    /// Zero is silence.
    double hertz = 0;
    double seconds = 0;
    double loudness = 0.4;
};

/// A WAV file of steady tones, whose pitch tells a test where in it the player is.
QByteArray tones(const QList<Note>& notes);
/// A WAV file with a slow tune, the same for each seed.
QByteArray melody(int seed, int seconds);
/// A PNG of simple shapes around one hue.
QByteArray artwork(int hue, int width = 400, int height = 400);

} // namespace latchkey::sandbox
