#include "core/feed/Encoding.h"
#include "core/feed/timed/Containers.h"

#include <QStringDecoder>

namespace latchkey::feed {

namespace {

QByteArray resynchronised(QByteArrayView bytes)
{
    return bytes.toByteArray().replace(QByteArrayView("\xff\0", 2), "\xff");
}

/// The bodies of the frames with this name.
QList<QByteArray> framesNamed(QByteArrayView name, ByteReader frames, quint64 version)
{
    constexpr int unsynchronised = 0x02;
    constexpr int hasLength = 0x01;
    QList<QByteArray> found;
    while (!frames.atEnd() && frames.rest().front() != '\0') {
        const QByteArrayView id = frames.take(4);
        const quint64 size = frames.bigEndian(4, version == 4 ? 7 : 8);
        const quint64 flags = frames.bigEndian(2) * (version == 4 ? 1 : 0);
        ByteReader body(frames.take(size));
        body.skip((flags & hasLength) != 0 ? 4 : 0);
        if (id == name)
            found.append((flags & unsynchronised) != 0 ? resynchronised(body.rest()) : body.rest().toByteArray());
    }
    return found;
}

QString frameText(const QByteArray& frame)
{
    const QByteArray text = frame.mid(1);
    if (frame.startsWith('\1') || frame.startsWith('\2'))
        return QStringDecoder(frame.startsWith('\1') ? QStringConverter::Utf16 : QStringConverter::Utf16BE)
            .decode(text);
    return QString::fromUtf8(toUtf8(text.constData()));
}

/// An encoding, a description that ends in a zero of that encoding's width, and the address.
QString frameLink(const QByteArray& frame)
{
    const QByteArray zero(frame.startsWith('\1') || frame.startsWith('\2') ? 2 : 1, '\0');
    for (qsizetype at = 1; at + zero.size() <= frame.size(); at += zero.size()) {
        if (frame.sliced(at, zero.size()) == zero)
            return QString::fromUtf8(frame.constData() + at + zero.size());
    }
    return {};
}

/// It is found by its first bytes, since encoders label and describe it in every way. It takes its size from `room`.
QString framePicture(const QByteArray& frame, qsizetype& room)
{
    const QByteArray head = frame.left(512);
    const qsizetype png = head.indexOf("\x89PNG");
    const qsizetype start = png >= 0 ? png : head.indexOf("\xff\xd8\xff");
    if (start < 0 || frame.size() > room)
        return {};
    room -= frame.size();
    return QString::fromLatin1((png >= 0 ? "data:image/png;base64," : "data:image/jpeg;base64,") +
                               frame.sliced(start).toBase64());
}

} // namespace

QList<Chapter> id3Chapters(QByteArrayView file)
{
    constexpr int unsynchronised = 0x80;
    constexpr int extended = 0x40;
    ByteReader head(file);
    const quint64 version = head.skip(3).bigEndian(1);
    const quint64 flags = head.skip(1).bigEndian(1);
    const QByteArrayView stored = head.take(head.bigEndian(4, 7));
    const QByteArray tag =
        version == 3 && (flags & unsynchronised) != 0 ? resynchronised(stored) : stored.toByteArray();
    ByteReader frames(tag);
    if ((flags & extended) != 0)
        frames.skip(version == 4 ? frames.bigEndian(4, 7) - 4 : frames.bigEndian(4));

    qsizetype roomForPictures = 2 << 20;
    QList<Chapter> chapters;
    for (const QByteArray& frame : framesNamed("CHAP", frames, version)) {
        // An id, the start and end in milliseconds and again in bytes, and then frames of its own.
        ByteReader body(frame);
        const quint64 start = body.skip(frame.indexOf('\0') + 1).bigEndian(4);
        body.skip(12);
        const auto first = [&](QByteArrayView name) { return framesNamed(name, body, version).value(0); };
        chapters.append({double(start) / 1000, frameText(first("TIT2")), frameLink(first("WXXX")),
                         framePicture(first("APIC"), roomForPictures)});
    }
    return chapters;
}

} // namespace latchkey::feed
