#include "core/feed/PodcastTags.h"

#include "core/base/Json.h"

#include <QJsonArray>

namespace latchkey::feed {

namespace {

QJsonObject mediaJson(const Enclosure& file, QJsonObject more = {})
{
    more.insert(u"url", file.url);
    more.insert(u"type", file.type);
    more.insert(u"title", file.title);
    return more;
}

Enclosure mediaIn(const QJsonValue& stored)
{
    return {.url = stored["url"].toString(), .type = stored["type"].toString(), .title = stored["title"].toString()};
}

template <typename T>
QJsonArray arrayOf(const QList<T>& list, const auto& write)
{
    QJsonArray array;
    for (const T& each : list)
        array.append(write(each));
    return array;
}

} // namespace

void PodcastTags::forEachMedia(const std::function<void(Enclosure&)>& visit)
{
    for (Rendition& rendition : renditions)
        visit(rendition.file);
    for (Enclosure& trailer : trailers)
        visit(trailer);
    for (Broadcast& broadcast : broadcasts)
        visit(broadcast.stream);
}

bool PodcastTags::isOnAir() const
{
    return std::ranges::any_of(broadcasts, &Broadcast::isLive);
}

QByteArray PodcastTags::serialise() const
{
    const auto areEmpty = [](const auto&... members) { return (members.isEmpty() && ...); };
    if (areEmpty(people, funding, chaptersUrl, transcripts, guid, commentsUrl, renditions, trailers, broadcasts,
                 podroll, language))
        return {};
    const auto person = [](const Person& each) {
        return QJsonObject{{"name", each.name}, {"role", each.role}, {"link", each.link}, {"image", each.image}};
    };
    const auto appeal = [](const Funding& each) { return QJsonObject{{"text", each.text}, {"link", each.link}}; };
    const auto rendition = [](const Rendition& each) {
        return mediaJson(each.file, {{"height", each.height},
                                     {"bitrate", each.bitrate},
                                     {"other", each.isOtherContent},
                                     {"language", each.language}});
    };
    const auto broadcast = [](const Broadcast& each) {
        return mediaJson(each.stream, {{"link", each.link},
                                       {"start", json::fromTime(each.start)},
                                       {"end", json::fromTime(each.end)},
                                       {"live", each.isLive}});
    };
    const auto show = [](const Recommendation& each) {
        return QJsonObject{{"guid", each.guid}, {"url", each.url}, {"title", each.title}};
    };
    return json::compact(
        json::withoutEmpty({{"people", arrayOf(people, person)},
                            {"funding", arrayOf(funding, appeal)},
                            {"chapters", chaptersUrl},
                            {"guid", guid},
                            {"comments", commentsUrl},
                            {"transcripts", arrayOf(transcripts, std::mem_fn(&TranscriptFile::url))},
                            {"transcript_languages", arrayOf(transcripts, std::mem_fn(&TranscriptFile::language))},
                            {"renditions", arrayOf(renditions, rendition)},
                            {"trailers", arrayOf(trailers, [](const Enclosure& each) { return mediaJson(each); })},
                            {"broadcasts", arrayOf(broadcasts, broadcast)},
                            {"podroll", arrayOf(podroll, show)},
                            {"language", language}}));
}

PodcastTags PodcastTags::parse(const QByteArray& serialised)
{
    PodcastTags tags;
    if (serialised.isEmpty())
        return tags;
    const QJsonObject stored = json::parse(serialised);
    for (const QJsonValue& each : json::list(stored, {"people"}))
        tags.people.append(
            {each["name"].toString(), each["role"].toString(), each["link"].toString(), each["image"].toString()});
    for (const QJsonValue& each : json::list(stored, {"funding"}))
        tags.funding.append({each["text"].toString(), each["link"].toString()});
    for (const QJsonValue& each : json::list(stored, {"transcripts"}))
        tags.transcripts.append({each.toString(), stored["transcript_languages"][tags.transcripts.size()].toString()});
    for (const QJsonValue& each : json::list(stored, {"renditions"}))
        tags.renditions.append({mediaIn(each), each["height"].toInt(), each["bitrate"].toInteger(),
                                each["other"].toBool(), each["language"].toString()});
    for (const QJsonValue& each : json::list(stored, {"trailers"}))
        tags.trailers.append(mediaIn(each));
    for (const QJsonValue& each : json::list(stored, {"broadcasts"}))
        tags.broadcasts.append({mediaIn(each), each["link"].toString(), json::time(each, {"start"}),
                                json::time(each, {"end"}), each["live"].toBool()});
    for (const QJsonValue& each : json::list(stored, {"podroll"}))
        tags.podroll.append({each["guid"].toString(), each["url"].toString(), each["title"].toString()});
    tags.guid = stored["guid"].toString();
    tags.commentsUrl = stored["comments"].toString();
    tags.chaptersUrl = stored["chapters"].toString();
    tags.language = stored["language"].toString();
    return tags;
}

} // namespace latchkey::feed
