#pragma once

#include "core/feed/timed/Chapters.h"

#include <QtEndian>

namespace latchkey::feed {

constexpr qsizetype chapterLimit = 5000;

/// Takes bytes off the front of a view. Past its end there is nothing, and every number is zero.
class ByteReader {
public:
    explicit ByteReader(QByteArrayView bytes) : m_rest(bytes) {}

    bool atEnd() const { return m_rest.isEmpty(); }
    QByteArrayView rest() const { return m_rest; }

    QByteArrayView take(quint64 count)
    {
        const QByteArrayView taken = m_rest.first(qsizetype(std::min<quint64>(count, m_rest.size())));
        m_rest = m_rest.sliced(taken.size());
        return taken;
    }

    ByteReader& skip(quint64 count)
    {
        take(count);
        return *this;
    }

    /// ID3 uses seven bits of each byte.
    quint64 bigEndian(int bytes, int bitsPerByte = 8)
    {
        quint64 number = 0;
        for (const uchar byte : take(bytes))
            number = number << bitsPerByte | byte;
        return number;
    }

    quint32 littleEndian32() { return qbswap(quint32(bigEndian(4))); }

private:
    QByteArrayView m_rest;
};

QList<Chapter> id3Chapters(QByteArrayView file);
QList<Chapter> mp4Chapters(QByteArrayView file);
/// From Ogg Vorbis, Opus or FLAC.
QList<Chapter> vorbisChapters(QByteArrayView file);

} // namespace latchkey::feed
