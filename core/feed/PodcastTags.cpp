#include "core/feed/PodcastTags.h"

#include "core/base/Json.h"

#include <QJsonArray>

namespace latchkey::feed {

QByteArray PodcastTags::serialise() const
{
    if (people.isEmpty() && funding.isEmpty() && chaptersUrl.isEmpty() && transcriptUrls.isEmpty() && guid.isEmpty() &&
        commentsUrl.isEmpty())
        return {};
    QJsonArray persons;
    for (const Person& person : people)
        persons.append(QJsonObject{{"name", person.name}, {"role", person.role}, {"link", person.link}});
    QJsonArray appeals;
    for (const Funding& appeal : funding)
        appeals.append(QJsonObject{{"text", appeal.text}, {"link", appeal.link}});
    return json::compact(json::withoutEmpty({{"people", persons},
                                             {"funding", appeals},
                                             {"chapters", chaptersUrl},
                                             {"guid", guid},
                                             {"comments", commentsUrl},
                                             {"transcripts", QJsonArray::fromStringList(transcriptUrls)}}));
}

PodcastTags PodcastTags::parse(const QByteArray& serialised)
{
    PodcastTags tags;
    if (serialised.isEmpty())
        return tags;
    const QJsonObject stored = json::parse(serialised);
    for (const QJsonValue& person : json::list(stored, {"people"}))
        tags.people.append({person["name"].toString(), person["role"].toString(), person["link"].toString()});
    for (const QJsonValue& appeal : json::list(stored, {"funding"}))
        tags.funding.append({appeal["text"].toString(), appeal["link"].toString()});
    tags.guid = stored["guid"].toString();
    tags.commentsUrl = stored["comments"].toString();
    tags.chaptersUrl = stored["chapters"].toString();
    tags.transcriptUrls = stored["transcripts"].toVariant().toStringList();
    return tags;
}

} // namespace latchkey::feed
