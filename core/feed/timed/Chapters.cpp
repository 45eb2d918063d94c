#include "core/feed/timed/Chapters.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Duration.h"
#include "core/feed/Encoding.h"
#include "core/feed/timed/Containers.h"

#include <QJsonArray>

#include <cmath>

namespace latchkey::feed {

QList<Chapter> tidyChapters(QList<Chapter> chapters)
{
    chapters.removeIf([](const Chapter& chapter) { return !std::isfinite(chapter.start) || chapter.start < 0; });
    std::stable_sort(chapters.begin(), chapters.end(),
                     [](const Chapter& a, const Chapter& b) { return a.start < b.start; });
    chapters.resize(std::min(chapters.size(), chapterLimit));
    for (Chapter& chapter : chapters) {
        chapter.title = chapter.title.remove(QChar()).simplified();
        chapter.link = isWebAddress(chapter.link) ? chapter.link : QString();
        chapter.image = isWebAddress(chapter.image) || isInlinePicture(chapter.image) ? chapter.image : QString();
    }
    return chapters;
}

Result<QList<Chapter>> parseChapterFile(const QByteArray& bytes)
{
    const QJsonValue entries = json::parse(toUtf8(bytes)).value(u"chapters");
    if (!entries.isArray())
        return Error{Cause::BadInput, Tr::tr("The publisher's chapter file is damaged, or is not JSON chapters.")};
    QList<Chapter> chapters;
    for (const QJsonArray all = entries.toArray(); const QJsonValue entry : all) {
        if (const auto start = secondsIn(entry["startTime"]); start && json::flag(entry, {"toc"}).value_or(true))
            chapters.append({*start, json::text(entry, {"title"}), json::text(entry, {"url"}),
                             json::text(entry, {"img"}), secondsIn(entry["endTime"]).value_or(0)});
    }
    return tidyChapters(chapters);
}

QByteArray writeChapterFile(const QList<Chapter>& chapters)
{
    QJsonArray entries;
    for (const Chapter& chapter : chapters)
        entries.append(json::withoutEmpty({{"startTime", chapter.start},
                                           {"title", chapter.title},
                                           {"url", chapter.link},
                                           {"img", chapter.image},
                                           {"endTime", chapter.end > 0 ? chapter.end : QJsonValue()}}));
    return json::compact({{"chapters", entries}});
}

QList<Chapter> embeddedChapters(QByteArrayView file)
{
    if (file.startsWith("ID3"))
        return tidyChapters(id3Chapters(file));
    if (file.startsWith("OggS") || file.startsWith("fLaC"))
        return tidyChapters(vorbisChapters(file));
    return tidyChapters(mp4Chapters(file));
}

} // namespace latchkey::feed
