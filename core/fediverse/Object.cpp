#include "core/fediverse/Object.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::fediverse {

namespace {

Poll readQuestion(const QJsonObject& object)
{
    QJsonArray options;
    qint64 votes = 0;
    for (const QJsonValue& option : json::list(object, {"oneOf", "anyOf"})) {
        options.append(QJsonObject{{"title", option["name"]}, {"votes_count", option["replies"]["totalItems"]}});
        votes += option["replies"]["totalItems"].toInt();
    }
    return Poll::fromJson(QJsonObject{{"options", options},
                                      {"expires_at", json::value(object, {"endTime", "closed"})},
                                      {"multiple", object.contains(u"anyOf")},
                                      {"voters_count", json::number(object, {"votersCount"}).value_or(votes)}});
}

} // namespace

Result<Post> readObject(const QJsonObject& object, const QUrl& cameFrom)
{
    Post post{.uri = json::text(object, {"id"}),
              .url = addressIn(object["url"]),
              .published = json::time(object, {"published", "updated"}),
              .edited = json::time(object, {"updated"}),
              .title = json::text(object, {"name"}),
              .content = json::text(object, {"content"}),
              .poll = readQuestion(object),
              .isSensitive = object["sensitive"].toBool()};
    if (!http::isWebAddress(QUrl(post.uri)) || http::originOf(QUrl(post.uri)) != http::originOf(cameFrom))
        return Error{
            Cause::Refused,
            Tr::tr("%1 sent a post that claims to be from somewhere else, and it was refused.").arg(cameFrom.host())};
    if (object["type"] == "Tombstone")
        return Error{Cause::Gone, Tr::tr("This post has been deleted.")};
    post.entry = post.uri;
    post.edited = post.edited > post.published ? post.edited : QDateTime();
    post.url = post.url.isEmpty() ? post.uri : post.url;
    if (const QJsonObject byLanguage = object["contentMap"].toObject(); post.content.isEmpty() && !byLanguage.isEmpty())
        post.content = byLanguage.begin()->toString();
    const QString summary = json::text(object, {"summary"});
    post.isTeaser = !summary.isEmpty() && (post.content.isEmpty() || plainText(post.content) == plainText(summary));
    if (post.isTeaser)
        post.content = summary;
    else if (object["type"] == "Note" || object["type"] == "Question")
        post.warning = plainText(summary);
    for (const QJsonValue& attachment : json::list(object, {"attachment"}).mid(0, attachmentLimit)) {
        const QString type = json::text(attachment, {"mediaType", "type"}).section(u'/', 0, 0).toLower();
        post.attachments.append({type, addressIn(attachment), {}, json::text(attachment, {"name"})});
    }
    for (const QJsonValue& tag : json::list(object, {"tag"})) {
        if (tag["type"] == "Emoji")
            post.emoji[json::text(tag, {"name"}).remove(u':')] = addressIn(tag["icon"]);
    }
    return post;
}

QString addressIn(const QJsonValue& link)
{
    const QJsonValue first = link.isArray() ? link[0] : link;
    return first.isString() ? first.toString() : json::text(first, {"href", "url", "url.href", "id"});
}

} // namespace latchkey::fediverse
