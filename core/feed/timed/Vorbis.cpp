#include "core/base/Tr.h"
#include "core/feed/Duration.h"
#include "core/feed/timed/Containers.h"

#include <QMap>
#include <QRegularExpression>

namespace latchkey::feed {

namespace {

/// The second packet, less its signature. Cover art can spread it over many pages.
QByteArray oggComments(ByteReader pages)
{
    constexpr uchar continues = 255;
    QByteArray packet;
    int index = 0;
    while (pages.take(4) == "OggS") {
        for (const uchar length : pages.take(pages.skip(22).bigEndian(1))) {
            const QByteArrayView segment = pages.take(length);
            if (index == 1)
                packet += segment;
            if (length != continues && ++index == 2)
                return packet.mid(packet.startsWith("OpusTags") ? 8 : 7);
        }
    }
    return {};
}

QByteArray flacComments(ByteReader blocks)
{
    constexpr int commentBlock = 4;
    constexpr int lastBlock = 0x80;
    for (quint64 type = 0; type < lastBlock && !blocks.atEnd();) {
        type = blocks.bigEndian(1);
        const QByteArrayView body = blocks.take(blocks.bigEndian(3));
        if (type % lastBlock == commentBlock)
            return body.toByteArray();
    }
    return {};
}

} // namespace

QList<Chapter> vorbisChapters(QByteArrayView file)
{
    static const QRegularExpression field(uR"(^CHAPTER(\d{1,4})(NAME)?=(.*))"_s,
                                          QRegularExpression::CaseInsensitiveOption);
    const QByteArray block =
        file.startsWith("fLaC") ? flacComments(ByteReader(file).skip(4)) : oggComments(ByteReader(file));
    ByteReader comments(block);
    comments.skip(comments.littleEndian32());
    QMap<int, Chapter> numbered;
    for (quint32 count = comments.littleEndian32(); count > 0 && !comments.atEnd(); --count) {
        const QRegularExpressionMatch match = field.match(QString::fromUtf8(comments.take(comments.littleEndian32())));
        if (!match.hasMatch())
            continue;
        const int number = match.captured(1).toInt();
        Chapter chapter = numbered.value(number, {-1});
        if (match.hasCaptured(2))
            chapter.title = match.captured(3);
        else
            chapter.start = parseDuration(match.captured(3)).value_or(-1);
        numbered.insert(number, chapter);
    }
    return numbered.values();
}

} // namespace latchkey::feed
