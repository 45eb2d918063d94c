#include "core/media/FileNames.h"

#include "core/base/Tr.h"

#include <QMimeDatabase>
#include <QRegularExpression>

namespace latchkey::media {

namespace {

/// Empty for bytes that are no media that we know. `claimed` decides where the start does not.
QString endingByBytes(const QByteArray& bytes, const QString& claimed)
{
    const auto at = [&](qsizetype index) { return index < bytes.size() ? uchar(bytes[index]) : uchar(0); };
    if (bytes.startsWith("ID3")) {
        const qsizetype tagSize = 10 + (at(6) << 21 | at(7) << 14 | at(8) << 7 | at(9));
        const QString behind = endingByBytes(bytes.mid(tagSize), claimed);
        return !behind.isEmpty() ? behind : claimed.contains(u"aac") ? u".aac"_s : u".mp3"_s;
    }
    if (at(0) == 0xff && (at(1) & 0xe0) == 0xe0)
        return (at(1) & 0x06) == 0 ? u".aac"_s : u".mp3"_s;
    if (bytes.mid(4, 4) == "ftyp") {
        const QByteArray brand = bytes.mid(8, 3);
        const bool isSound = brand == "M4A" || (brand != "M4V" && claimed.contains(u"audio") &&
                                                !claimed.contains(u"video") && !bytes.contains("vide"));
        return brand == "M4B"   ? u".m4b"_s
               : brand == "qt " ? u".mov"_s
               : isSound        ? u".m4a"_s
               : brand == "avi" ? QString()
                                : u".mp4"_s;
    }
    if (bytes.startsWith("OggS"))
        return bytes.contains("\x80theora") ? u".ogv"_s : bytes.contains("OpusHead") ? u".opus"_s : u".ogg"_s;
    if (bytes.startsWith("\x1a\x45\xdf\xa3"))
        return bytes.left(64).contains("webm") ? u".webm"_s : u".mkv"_s;
    if (bytes.startsWith("FORM") && bytes.mid(8, 3) == "AIF")
        return u".aiff"_s;
    if (bytes.startsWith("\x30\x26\xb2\x75"))
        return claimed.contains(u"video") ? u".wmv"_s : u".wma"_s;
    if (constexpr qsizetype packet = 188; at(0) == 'G' && at(packet) == 'G' && at(2 * packet) == 'G')
        return u".ts"_s;
    return bytes.startsWith("fLaC") ? u".flac"_s : bytes.mid(8, 4) == "WAVE" ? u".wav"_s : QString();
}

} // namespace

QString safeFileName(const QString& title)
{
    constexpr qsizetype longestInBytes = 160;
    static const QRegularExpression unsafe(uR"([/\\:*?"<>|\p{Cc}\x{202A}-\x{202E}\x{2066}-\x{2069}]|\.{2,})"_s);
    static const QRegularExpression edges(uR"(^[\s.-]+|[\s.]+$)"_s);
    QString name = title.left(longestInBytes).replace(unsafe, u" "_s).simplified();
    while (!name.isEmpty() && (name.toUtf8().size() > longestInBytes || name.back().isHighSurrogate()))
        name.chop(1);
    name.remove(edges);
    return name.isEmpty() ? Tr::tr("Untitled") : name;
}

QString fileEnding(const QString& feedType, const QString& serverType, const QByteArray& firstBytes)
{
    if (QString ending = endingByBytes(firstBytes, feedType + u' ' + serverType); !ending.isEmpty())
        return ending;
    static const QHash<QString, QString> common{
        {"audio/mpeg", ".mp3"},  {"audio/mp3", ".mp3"},       {"audio/mp4", ".m4a"},
        {"audio/x-m4a", ".m4a"}, {"audio/m4a", ".m4a"},       {"audio/aac", ".aac"},
        {"audio/ogg", ".ogg"},   {"audio/opus", ".opus"},     {"audio/flac", ".flac"},
        {"audio/wav", ".wav"},   {"audio/x-wav", ".wav"},     {"video/mp4", ".mp4"},
        {"video/mp2t", ".ts"},   {"application/pdf", ".pdf"}, {"application/epub+zip", ".epub"}};
    for (const QString& given : {feedType, serverType}) {
        const QString type = given.section(u';', 0, 0).trimmed().toLower();
        if (common.contains(type))
            return common.value(type);
        // Only media: a publisher does not get to name a file that the desktop would run.
        if (type.startsWith(u"audio/") || type.startsWith(u"video/") || type.startsWith(u"image/")) {
            if (const QString suffix = QMimeDatabase().mimeTypeForName(type).preferredSuffix(); !suffix.isEmpty())
                return u'.' + suffix;
        }
    }
    return u".bin"_s;
}

} // namespace latchkey::media
