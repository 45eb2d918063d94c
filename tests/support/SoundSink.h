#pragma once

#include <QProcess>

namespace latchkey::test {

/// A PulseAudio server with a null sink, and a recording of all that reaches it.
class SoundSink {
public:
    static constexpr int sampleRate = 16'000;

    SoundSink();
    ~SoundSink();

    /// Of the last quarter second, in hertz. Zero for silence.
    int pitch();
    bool hears(int hertz) { return qAbs(pitch() - hertz) <= hertz / 40; }
    /// The root mean square of the last quarter second, from 0 to 1.
    double level();
    /// For how many seconds this pitch has been heard since `forget`. Zero stands for silence between sounds.
    double secondsOf(int hertz);
    void forget();

private:
    QList<qint16> recording();

    QProcess m_server;
    QProcess m_recorder;
    QByteArray m_recorded;
};

} // namespace latchkey::test
