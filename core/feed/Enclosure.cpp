#include "core/feed/Enclosure.h"

#include <QStringList>

namespace latchkey::feed {

namespace {

QString endingOf(QStringView address)
{
    for (const char16_t end : {u'#', u'?'})
        address = address.left(address.indexOf(end));
    const qsizetype dot = address.lastIndexOf(u'.');
    return dot > address.lastIndexOf(u'/') ? address.sliced(dot + 1).toString().toLower() : QString();
}

} // namespace

bool Enclosure::isPlayable() const
{
    const auto typeIs = [this](QStringView start) { return type.startsWith(start, Qt::CaseInsensitive); };
    if (typeIs(u"audio") || typeIs(u"video") || typeIs(u"application/ogg") || type.endsWith(u"mpeg") ||
        type.endsWith(u"mp3") || type.endsWith(u"mpegurl", Qt::CaseInsensitive))
        return true;
    static const QStringList endings{"mp3", "m4a", "m4b", "aac", "ogg", "oga",  "opus", "flac",
                                     "wav", "mp4", "m4v", "mov", "mkv", "webm", "ogv",  "m3u8"};
    // With nothing to go by, it is left to the player to say that it is no sound.
    return endings.contains(endingOf(url)) || (hasGenericType() && !url.isEmpty() && !hasEnding());
}

bool Enclosure::mayBeVideo() const
{
    static const QStringList endings{"mp4", "m4v", "mov", "mkv", "webm", "ogv", "m3u8"};
    return !type.startsWith(u"audio", Qt::CaseInsensitive) &&
           (type.startsWith(u"video", Qt::CaseInsensitive) || type.endsWith(u"mpegurl", Qt::CaseInsensitive) ||
            endings.contains(endingOf(url)));
}

bool Enclosure::hasGenericType() const
{
    return type.endsWith(u"octet-stream") || type.endsWith(u"download") || type.endsWith(u"binary") ||
           type.endsWith(u"unknown");
}

bool Enclosure::hasEnding() const
{
    static const QStringList scripts{"", "php", "asp", "aspx", "ashx", "cgi", "jsp"};
    return !scripts.contains(endingOf(url));
}

} // namespace latchkey::feed
