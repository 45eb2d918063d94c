#include "tests/sandbox/Content.h"

#include <QBuffer>
#include <QDataStream>
#include <QImage>
#include <QPainter>
#include <QRandomGenerator>

#include <cmath>
#include <numbers>

namespace latchkey::sandbox {

namespace {

constexpr int sampleRate = 16'000;

QByteArray wave(const QList<Note>& notes, double fadePerSecond)
{
    QList<qint16> samples;
    for (const Note& note : notes) {
        for (int index = 0; index < note.seconds * sampleRate; ++index) {
            const double time = double(index) / sampleRate;
            const double level = note.loudness * std::exp(-fadePerSecond * time);
            samples.append(qint16(32'000 * level * std::sin(2 * std::numbers::pi * note.hertz * time)));
        }
    }
    const auto size = quint32(2 * samples.size());
    QByteArray file;
    QDataStream out(&file, QIODevice::WriteOnly);
    out.setByteOrder(QDataStream::LittleEndian);
    out.writeRawData("RIFF", 4);
    out << size + 36;
    out.writeRawData("WAVEfmt ", 8);
    out << quint32(16) << quint16(1) << quint16(1) << quint32(sampleRate) << quint32(2 * sampleRate) << quint16(2)
        << quint16(16);
    out.writeRawData("data", 4);
    out << size;
    out.writeRawData(reinterpret_cast<const char*>(samples.constData()), int(size));
    return file;
}

} // namespace

QByteArray tones(const QList<Note>& notes)
{
    return wave(notes, 0);
}

QByteArray melody(int seed, int seconds)
{
    const QList<double> scale{220, 261.63, 293.66, 329.63, 392, 440, 523.25};
    QRandomGenerator random(seed);
    QList<Note> bar;
    for (int note = 0; note < 16; ++note)
        bar.append({scale[random.bounded(scale.size())], 0.5, 0.3});
    QList<Note> notes;
    while (notes.size() < 2 * seconds)
        notes.append(bar[notes.size() % bar.size()]);
    return wave(notes, 9);
}

QByteArray artwork(int hue, int width, int height)
{
    const auto colour = [hue](int turn, int saturation, int lightness) {
        return QColor::fromHsl((hue + turn) % 360, saturation, lightness);
    };
    QImage image(width, height, QImage::Format_RGB32);
    image.fill(colour(0, 130, 62));
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.scale(height / 100.0, height / 100.0);
    const double middle = 50.0 * width / height;
    if (hue % 3 == 0) {
        for (int ring = 0; ring < 4; ++ring) {
            painter.setBrush(colour(10 * ring, 190, 90 + 38 * ring));
            painter.drawEllipse(QPointF(middle, 50), 40 - 9.5 * ring, 40 - 9.5 * ring);
        }
    } else if (hue % 3 == 1) {
        painter.setBrush(colour(20, 210, 215));
        painter.drawEllipse(QPointF(middle + 14, 34), 15, 15);
        for (int hill = 0; hill < 3; ++hill) {
            painter.setBrush(colour(12 * hill, 140, 130 - 42 * hill));
            painter.drawEllipse(QPointF(middle * (hill % 2 == 0 ? 0.4 : 1.7), 98 + 8 * hill), middle * 1.4, 42);
        }
    } else {
        for (int bar = 0; bar < 5; ++bar) {
            const double length = 24 + (bar * 37 + hue) % 44;
            painter.setBrush(colour(9 * bar, 200, 135 + 18 * bar));
            painter.drawRoundedRect(QRectF(middle - 33 + 14 * bar, 50 - length / 2, 10, length), 5, 5);
        }
    }
    painter.end();
    QBuffer png;
    png.open(QIODevice::WriteOnly);
    image.save(&png, "PNG");
    return png.data();
}

} // namespace latchkey::sandbox
