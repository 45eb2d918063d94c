#include "core/feed/Feed.h"

#include <QStringList>

namespace latchkey::feed {

bool Enclosure::isPlayable() const
{
    const auto typeIs = [this](QStringView start) { return type.startsWith(start, Qt::CaseInsensitive); };
    if (typeIs(u"audio") || typeIs(u"video") || typeIs(u"application/ogg") ||
        type.endsWith(u"mpegurl", Qt::CaseInsensitive))
        return true;
    if (typeIs(u"image/"))
        return false;
    static const QStringList endings{"mp3", "m4a", "m4b", "aac", "ogg", "oga",  "opus", "flac",
                                     "wav", "mp4", "m4v", "mov", "mkv", "webm", "ogv",  "m3u8"};
    return endings.contains(url.section(u'?', 0, 0).section(u'#', 0, 0).section(u'.', -1), Qt::CaseInsensitive);
}

} // namespace latchkey::feed
