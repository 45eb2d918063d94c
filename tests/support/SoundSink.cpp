#include "tests/support/SoundSink.h"

#include "tests/support/Programs.h"

#include <QTest>

#include <cmath>

namespace latchkey::test {

namespace {

double levelOf(const QList<qint16>& samples)
{
    double sum = 0;
    for (const double sample : samples)
        sum += sample * sample;
    return samples.isEmpty() ? 0 : std::sqrt(sum / double(samples.size())) / 32'768;
}

int pitchOf(const QList<qint16>& samples)
{
    if (levelOf(samples) < 0.002)
        return 0;
    qsizetype rises = 0;
    for (qsizetype index = 1; index < samples.size(); ++index)
        rises += samples[index - 1] < 0 && samples[index] >= 0 ? 1 : 0;
    return int(rises * SoundSink::sampleRate / samples.size());
}

/// By the median wave, since counting waves would take a tone that begins halfway for a lower one.
int prevailingPitchOf(const QList<qint16>& samples)
{
    QList<double> periods;
    std::optional<double> lastRise;
    for (qsizetype index = 1; index < samples.size(); ++index) {
        const double before = samples[index - 1];
        if (before >= 0 || samples[index] < 0)
            continue;
        const double rise = double(index) + before / (before - samples[index]);
        if (lastRise)
            periods.append(rise - *lastRise);
        lastRise = rise;
    }
    if (periods.isEmpty() || pitchOf(samples) == 0)
        return 0;
    std::sort(periods.begin(), periods.end());
    return qRound(SoundSink::sampleRate / periods[periods.size() / 2]);
}

QList<qint16> lastQuarterSecond(const QList<qint16>& samples)
{
    return samples.last(std::min<qsizetype>(samples.size(), SoundSink::sampleRate / 4));
}

} // namespace

SoundSink::SoundSink()
{
    requirePrivateSession();
    m_server.start("pulseaudio", {"-n", "--daemonize=no", "--exit-idle-time=-1", "--disable-shm", "--realtime=no", "-L",
                                  "module-native-protocol-unix", "-L", "module-null-sink sink_name=test norewinds=1"});
    if (!QTest::qWaitFor(
            [] {
                return runProgram("pactl", {"list", "short", "sinks"}).output.contains("test");
            },
            20'000))
        qFatal("PulseAudio did not start: %s", m_server.readAllStandardError().constData());
    m_recorder.start("parec", {"--device=test.monitor", "--format=s16le", "--channels=1", "--latency-msec=30",
                               "--rate=" + QString::number(sampleRate)});
}

SoundSink::~SoundSink()
{
    for (QProcess* process : {&m_recorder, &m_server}) {
        process->terminate();
        process->waitForFinished();
    }
}

QList<qint16> SoundSink::recording()
{
    m_recorded += m_recorder.read(m_recorder.bytesAvailable() & ~1);
    const auto* samples = reinterpret_cast<const qint16*>(m_recorded.constData());
    return {samples, samples + m_recorded.size() / 2};
}

int SoundSink::pitch()
{
    return pitchOf(lastQuarterSecond(recording()));
}

double SoundSink::level()
{
    return levelOf(lastQuarterSecond(recording()));
}

double SoundSink::secondsOf(int hertz)
{
    constexpr int slicesPerSecond = 10;
    constexpr int sliceSize = sampleRate / slicesPerSecond;
    const QList<qint16> samples = recording();
    QList<int> pitches;
    for (qsizetype start = 0; start + sliceSize <= samples.size(); start += sliceSize) {
        if (const int heard = prevailingPitchOf(samples.sliced(start, sliceSize)); heard != 0 || !pitches.isEmpty())
            pitches.append(heard);
    }
    while (pitches.endsWith(0))
        pitches.removeLast();
    return double(std::count_if(pitches.begin(), pitches.end(),
                                [hertz](int heard) { return qAbs(heard - hertz) <= hertz / 20; })) /
           slicesPerSecond;
}

void SoundSink::forget()
{
    recording();
    m_recorded.clear();
}

} // namespace latchkey::test
