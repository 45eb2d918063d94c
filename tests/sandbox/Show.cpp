#include "tests/sandbox/Show.h"

#include <QLocale>

namespace latchkey::sandbox {

namespace {

QString element(const QString& name, const QString& text)
{
    return text.isEmpty() ? QString() : u"<%1>%2</%1>"_s.arg(name, text.toHtmlEscaped());
}

} // namespace

QString Show::rss() const
{
    QString xml = uR"(<?xml version="1.0" encoding="UTF-8"?>
<rss version="2.0" xmlns:itunes="http://www.itunes.com/dtds/podcast-1.0.dtd" xmlns:pass="urn:podpass"
     xmlns:atom="http://www.w3.org/2005/Atom" xmlns:psc="http://podlove.org/simple-chapters"
     xmlns:podcast="https://podcastindex.org/namespace/1.0" xmlns:om="http://purl.org/rss/modules/membership/">
<channel>)"_s;
    xml += element("title", title) + element("description", description) + element("itunes:author", author) +
           element("link", link);
    if (!image.isEmpty())
        xml += u"<itunes:image href=\"%1\"/>"_s.arg(image.toHtmlEscaped());
    xml += extra;
    for (const Episode& episode : episodes) {
        xml += u"\n<item>"_s + element("guid", episode.guid) + element("title", episode.title) +
               element("description", episode.notes) +
               element("pubDate", QLocale::c().toString(episode.published, u"ddd, dd MMM yyyy HH:mm:ss 'GMT'"));
        if (!episode.audio.isEmpty())
            xml += u"<enclosure url=\"%1\" type=\"audio/wav\"/>"_s.arg(episode.audio.toHtmlEscaped());
        if (episode.seconds > 0)
            xml += element("itunes:duration", QString::number(episode.seconds));
        xml += episode.extra + u"</item>"_s;
    }
    return xml + u"\n</channel></rss>\n"_s;
}

QDateTime daysAgo(int days)
{
    static const QDate today = QDateTime::currentDateTimeUtc().addSecs(-9 * 3600).date();
    return QDateTime::fromString(today.addDays(-days).toString(Qt::ISODate) + u"T09:00:00Z"_s, Qt::ISODate);
}

} // namespace latchkey::sandbox
