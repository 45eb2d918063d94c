#include "core/fediverse/Post.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"
#include "core/feed/html/HtmlText.h"

namespace latchkey::fediverse {

namespace {

constexpr std::pair<const char*, QString Post::*> postTexts[] = {
    {"uri", &Post::uri},          {"entry", &Post::entry},           {"status", &Post::statusId},
    {"url", &Post::url},          {"author", &Post::author},         {"handle", &Post::handle},
    {"avatar", &Post::avatar},    {"boosted_by", &Post::boostedBy},  {"title", &Post::title},
    {"warning", &Post::warning},  {"content", &Post::content},       {"filter", &Post::filter},
    {"entry_id", &Post::entryId}, {"account", &Post::accountId},     {"booster", &Post::boosterId},
    {"parent", &Post::parentId},  {"visibility", &Post::visibility},
};

constexpr std::pair<const char*, bool Post::*> postFlags[] = {
    {"sensitive", &Post::isSensitive}, {"teaser", &Post::isTeaser},       {"favourited", &Post::favourited},
    {"reblogged", &Post::boosted},     {"bookmarked", &Post::bookmarked}, {"local_only", &Post::isLocalOnly},
};

} // namespace

QString plainText(const QString& html)
{
    const QByteArray bytes = html.toUtf8();
    return feed::skimText(bytes, bytes.size());
}

void readMediaAndCard(const QJsonValue& status, Post& post)
{
    for (const QJsonValue& media : json::list(status, {"media_attachments"}).mid(0, attachmentLimit))
        post.attachments.append({json::text(media, {"type"}), json::text(media, {"url", "remote_url"}),
                                 json::text(media, {"preview_url"}), json::text(media, {"description"})});
    const QJsonValue card = status["card"];
    post.card = {json::text(card, {"url"}), json::text(card, {"title"}), json::text(card, {"description"}),
                 json::text(card, {"image"})};
}

QJsonObject Poll::toJson() const
{
    if (options.isEmpty())
        return {};
    QJsonArray listed;
    QJsonArray chosen;
    for (const Option& option : options) {
        if (option.isChosen)
            chosen.append(listed.size());
        listed.append(QJsonObject{{"title", option.title},
                                  {"votes_count", option.votes ? QJsonValue(*option.votes) : QJsonValue()}});
    }
    return {{"id", id},
            {"options", listed},
            {"own_votes", chosen},
            {"expires_at", json::fromTime(end)},
            {"voters_count", voters},
            {"multiple", takesSeveral},
            {"expired", isClosed},
            {"voted", hasVoted}};
}

Poll Poll::fromJson(const QJsonValue& json)
{
    constexpr qsizetype optionLimit = 50;
    Poll poll{.id = json::text(json, {"id"}),
              .end = json::time(json, {"expires_at"}),
              .voters = json::number(json, {"voters_count", "votes_count"}).value_or(0),
              .takesSeveral = json["multiple"].toBool(),
              .isClosed = json["expired"].toBool(),
              .hasVoted = json["voted"].toBool()};
    for (const QJsonValue& option : json::list(json, {"options"}).mid(0, optionLimit))
        poll.options.append({json::text(option, {"title"}), json::number(option, {"votes_count"}),
                             json["own_votes"].toArray().contains(poll.options.size())});
    return poll;
}

bool Post::isHiddenIn(const QString& context, const QDateTime& now) const
{
    return std::ranges::any_of(
        filters, [&](const FilterMatch& match) { return match.action == u"hide" && match.applies(context, now); });
}

QJsonObject Post::toJson() const
{
    QJsonArray media;
    for (const Attachment& each : attachments)
        media.append(json::withoutEmpty({{"type", each.kind},
                                         {"url", each.url},
                                         {"preview_url", each.preview},
                                         {"description", each.description}}));
    QJsonArray matches;
    for (const FilterMatch& each : filters)
        matches.append(json::withoutEmpty({{"title", each.title},
                                           {"action", each.action},
                                           {"context", each.contexts.join(u' ')},
                                           {"end", json::fromTime(each.end)}}));
    QJsonObject json{
        {"published", json::fromTime(published)},
        {"media_attachments", media},
        {"edited", json::fromTime(edited)},
        {"mentions", mentions.join(u' ')},
        {"mention_ids", mentionIds},
        {"filters", matches},
        {"poll", poll.toJson()},
        {"quote", quote},
        {"replies", replies},
        {"emoji", emoji},
        {"card",
         json::withoutEmpty(
             {{"url", card.url}, {"title", card.title}, {"description", card.description}, {"image", card.image}})}};
    for (const auto& [name, field] : postTexts)
        json[name] = this->*field;
    for (const auto& [name, field] : postFlags)
        json[name] = this->*field ? QJsonValue(true) : QJsonValue();
    return json::withoutEmpty(json);
}

Post Post::fromJson(const QJsonObject& json)
{
    Post post{.published = json::time(json, {"published"}),
              .edited = json::time(json, {"edited"}),
              .mentions = json::words(json, {"mentions"}),
              .mentionIds = json["mention_ids"].toObject(),
              .poll = Poll::fromJson(json["poll"]),
              .quote = json["quote"].toObject(),
              .emoji = json["emoji"].toObject(),
              .replies = json["replies"].toInteger()};
    for (const QJsonValue& each : json::list(json, {"filters"}))
        post.filters.append({each["title"].toString(), each["action"].toString(), json::words(each, {"context"}),
                             json::time(each, {"end"})});
    for (const auto& [name, field] : postTexts)
        post.*field = json[name].toString();
    for (const auto& [name, field] : postFlags)
        post.*field = json[name].toBool();
    readMediaAndCard(json, post);
    return post;
}

library::IncomingPost Post::asIncoming(const QString& source, bool isListed) const
{
    const QDateTime never(QDate(9999, 1, 1), QTime(0, 0), utc);
    QDateTime hiddenUntil;
    for (const FilterMatch& match : filters) {
        const QDateTime end = match.end.isValid() ? match.end : never;
        if (match.action == u"hide" && (match.contexts.isEmpty() || match.contexts.contains(u"home")) &&
            (!hiddenUntil.isValid() || hiddenUntil < end))
            hiddenUntil = end;
    }
    return {entry, uri, source, published, toJson(), hiddenUntil, isListed};
}

} // namespace latchkey::fediverse
