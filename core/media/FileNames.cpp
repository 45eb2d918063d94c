#include "core/media/FileNames.h"

#include "core/base/Tr.h"

#include <QMimeDatabase>
#include <QRegularExpression>

namespace latchkey::media {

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

QString fileEnding(const QString& feedType, const QString& serverType)
{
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
