#include "core/feed/Encoding.h"
#include "core/feed/timed/Containers.h"

#include <QSet>

namespace latchkey::feed {

namespace {

QList<QByteArrayView> boxesNamed(QByteArrayView parent, QByteArrayView name)
{
    QList<QByteArrayView> found;
    for (ByteReader boxes(parent); !boxes.atEnd();) {
        const quint64 size = boxes.bigEndian(4);
        const QByteArrayView type = boxes.take(4);
        // A size of 1 stands for a longer one, and one below the header's own wraps round to "all the rest".
        const QByteArrayView body = boxes.take(size == 1 ? boxes.bigEndian(8) - 16 : size - 8);
        if (type == name)
            found.append(body);
    }
    return found;
}

ByteReader boxAt(QByteArrayView parent, const QByteArray& path)
{
    for (const QByteArray& name : path.split('/'))
        parent = boxesNamed(parent, name).value(0);
    return ByteReader(parent);
}

/// The number behind the two times of a header box, whose width depends on its version.
quint64 afterTimes(ByteReader header)
{
    const bool isWide = header.bigEndian(1) == 1;
    return header.skip(isWide ? 19 : 11).bigEndian(4);
}

/// Where in the file each of a track's first samples lies.
QList<quint64> sampleOffsets(QByteArrayView table)
{
    const bool isWide = boxAt(table, "stco").atEnd();
    ByteReader chunks = boxAt(table, isWide ? "co64" : "stco").skip(8);
    ByteReader runs = boxAt(table, "stsc").skip(8);
    ByteReader sizes = boxAt(table, "stsz").skip(4);
    const quint64 commonSize = sizes.bigEndian(4);
    sizes.skip(4);

    QList<quint64> offsets;
    quint64 perChunk = 1;
    for (quint64 chunk = 1; !chunks.atEnd(); ++chunk) {
        if (ByteReader(runs).bigEndian(4) == chunk) {
            perChunk = runs.skip(4).bigEndian(4);
            runs.skip(4);
        }
        quint64 offset = chunks.bigEndian(isWide ? 8 : 4);
        for (quint64 sample = 0; sample < perChunk && offsets.size() < chapterLimit; ++sample) {
            offsets.append(offset);
            offset += commonSize != 0 ? commonSize : sizes.bigEndian(4);
        }
    }
    return offsets;
}

QString titleFrom(QByteArrayView bytes)
{
    constexpr qsizetype longest = 1024;
    return QString::fromUtf8(toUtf8(bytes.first(std::min(bytes.size(), longest)).toByteArray()));
}

/// QuickTime's way: a track whose samples are the titles.
QList<Chapter> trackChapters(QByteArrayView file, QByteArrayView track)
{
    const QByteArrayView table = boxAt(track, "mdia/minf/stbl").rest();
    const auto ticksPerSecond = double(afterTimes(boxAt(track, "mdia/mdhd")));
    ByteReader durations = boxAt(table, "stts").skip(8);
    QList<Chapter> chapters;
    quint64 ticks = 0;
    quint64 leftInRun = 0;
    quint64 duration = 0;
    for (const quint64 offset : sampleOffsets(table)) {
        ByteReader sample = ByteReader(file).skip(offset);
        chapters.append({double(ticks) / std::max(1.0, ticksPerSecond), titleFrom(sample.take(sample.bigEndian(2)))});
        if (leftInRun == 0) {
            leftInRun = durations.bigEndian(4);
            duration = durations.bigEndian(4);
        }
        --leftInRun;
        ticks += duration;
    }
    return chapters;
}

/// Nero's way: a list, with times in tenths of a microsecond.
QList<Chapter> listedChapters(ByteReader list)
{
    const bool hasPadding = list.bigEndian(1) != 0;
    QList<Chapter> chapters;
    for (quint64 count = list.skip(hasPadding ? 7 : 3).bigEndian(1); count > 0 && !list.atEnd(); --count) {
        const double start = double(list.bigEndian(8)) / 1e7;
        chapters.append({start, titleFrom(list.take(list.bigEndian(1)))});
    }
    return chapters;
}

} // namespace

QList<Chapter> mp4Chapters(QByteArrayView file)
{
    const QByteArrayView movie = boxAt(file, "moov").rest();
    const QList<QByteArrayView> tracks = boxesNamed(movie, "trak");
    QSet<quint64> referred;
    for (const QByteArrayView track : tracks) {
        for (ByteReader ids = boxAt(track, "tref/chap"); !ids.atEnd();)
            referred.insert(ids.bigEndian(4));
    }
    for (const QByteArrayView track : tracks) {
        // The chapters' pictures are such a track too.
        const bool isPictures = boxAt(track, "mdia/hdlr").skip(8).take(4) == "vide";
        if (referred.contains(afterTimes(boxAt(track, "tkhd"))) && !isPictures)
            return trackChapters(file, track);
    }
    return listedChapters(boxAt(movie, "udta/chpl"));
}

} // namespace latchkey::feed
