#include "core/fediverse/Post.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/http/Address.h"

#include <QRegularExpression>

namespace latchkey::fediverse {

namespace {

constexpr std::pair<const char*, QString Post::*> postTexts[] = {
    {"uri", &Post::uri},         {"entry", &Post::entry},          {"status", &Post::statusId},
    {"url", &Post::url},         {"author", &Post::author},        {"handle", &Post::handle},
    {"avatar", &Post::avatar},   {"boosted_by", &Post::boostedBy}, {"title", &Post::title},
    {"warning", &Post::warning}, {"content", &Post::content},      {"filter", &Post::filter},
};

constexpr std::pair<const char*, bool Post::*> postFlags[] = {
    {"sensitive", &Post::isSensitive}, {"teaser", &Post::isTeaser},       {"favourited", &Post::favourited},
    {"reblogged", &Post::boosted},     {"bookmarked", &Post::bookmarked},
};

constexpr qsizetype attachmentLimit = 16;

QString plainText(const QString& html)
{
    const QByteArray bytes = html.toUtf8();
    return feed::skimText(bytes, bytes.size());
}

/// Mastodon's shape, which is also the stored one.
void readMediaAndCard(const QJsonValue& status, Post& post)
{
    for (const QJsonValue& media : json::list(status, {"media_attachments"}).mid(0, attachmentLimit))
        post.attachments.append({json::text(media, {"type"}), json::text(media, {"url", "remote_url"}),
                                 json::text(media, {"preview_url"}), json::text(media, {"description"})});
    const QJsonValue card = status["card"];
    post.card = {json::text(card, {"url"}), json::text(card, {"title"}), json::text(card, {"description"}),
                 json::text(card, {"image"})};
}

/// False if a filter hides the post.
bool applyFilters(const QJsonValue& status, const QJsonArray& keywordFilters, Post& post)
{
    for (const QJsonValue& result :
         json::list(status, {"filtered", "reblog.filtered"}) + json::list(status, {"reblog.filtered"})) {
        const QString action = json::text(result, {"filter.filter_action"});
        if (action == u"hide")
            return false;
        if (action == u"blur")
            post.isSensitive = true;
        else
            post.filter = json::text(result, {"filter.title"});
    }
    for (const QJsonValue filter : status["filtered"].isArray() ? QJsonArray() : keywordFilters) {
        const QString phrase = json::text(filter, {"phrase"});
        const QString pattern =
            (filter["whole_word"].toBool() ? uR"((?<!\w)%1(?!\w))"_s : u"%1"_s).arg(QRegularExpression::escape(phrase));
        const QRegularExpression matcher(pattern, QRegularExpression::CaseInsensitiveOption |
                                                      QRegularExpression::UseUnicodePropertiesOption);
        if (phrase.isEmpty() || !json::words(filter, {"context"}).contains(u"home") ||
            !(post.warning + u' ' + plainText(post.content)).contains(matcher))
            continue;
        if (filter["irreversible"].toBool())
            return false;
        post.filter = phrase;
    }
    return true;
}

} // namespace

QJsonObject Post::toJson() const
{
    QJsonArray media;
    for (const Attachment& each : attachments)
        media.append(json::withoutEmpty({{"type", each.kind},
                                         {"url", each.url},
                                         {"preview_url", each.preview},
                                         {"description", each.description}}));
    QJsonObject json{
        {"published", json::fromTime(published)},
        {"media_attachments", media},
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
    Post post{.published = json::time(json, {"published"}), .emoji = json["emoji"].toObject()};
    for (const auto& [name, field] : postTexts)
        post.*field = json[name].toString();
    for (const auto& [name, field] : postFlags)
        post.*field = json[name].toBool();
    readMediaAndCard(json, post);
    return post;
}

std::optional<Post> readStatus(const QJsonValue& status, const QJsonArray& keywordFilters)
{
    const bool isBoost = status["reblog"].isObject();
    const QJsonValue shown = isBoost ? status["reblog"] : status;
    const auto nameOf = [](const QJsonValue& of) {
        return json::text(of, {"account.display_name", "account.username", "account.acct"});
    };
    Post post{.uri = json::text(shown, {"uri"}),
              .statusId = json::text(shown, {"id"}),
              .url = json::text(shown, {"url", "uri"}),
              .author = nameOf(shown),
              .handle = json::text(shown, {"account.acct"}),
              .avatar = json::text(shown, {"account.avatar_static", "account.avatar"}),
              .boostedBy = isBoost ? nameOf(status) : QString(),
              .published = json::time(status, {"created_at"}),
              .warning = json::text(shown, {"spoiler_text"}),
              .content = json::text(shown, {"content"})};
    if (!http::isWebAddress(QUrl(post.uri)) || post.statusId.isEmpty() || post.author.isEmpty() ||
        !post.published.isValid())
        return std::nullopt;
    post.entry = isBoost ? u"boost "_s + json::text(status, {"id"}) : post.uri;
    for (const auto& [name, field] : postFlags)
        post.*field = shown[name].toBool();
    post.isTeaser =
        !post.warning.isEmpty() && (plainText(post.content).isEmpty() || plainText(post.content) == post.warning);
    readMediaAndCard(shown, post);
    for (const QJsonValue& emoji : json::list(shown, {"emojis"}) + json::list(shown, {"account.emojis"}))
        post.emoji[json::text(emoji, {"shortcode"})] = json::text(emoji, {"static_url", "url"});
    return applyFilters(status, keywordFilters, post) ? std::optional(post) : std::nullopt;
}

Result<Post> readObject(const QJsonObject& object, const QUrl& cameFrom)
{
    Post post{.uri = json::text(object, {"id"}),
              .url = addressIn(object["url"]),
              .published = json::time(object, {"published", "updated"}),
              .title = json::text(object, {"name"}),
              .content = json::text(object, {"content"}),
              .isSensitive = object["sensitive"].toBool()};
    if (!http::isWebAddress(QUrl(post.uri)) || http::originOf(QUrl(post.uri)) != http::originOf(cameFrom))
        return Error{
            Cause::Refused,
            Tr::tr("%1 sent a post that claims to be from somewhere else, and it was refused.").arg(cameFrom.host())};
    post.entry = post.uri;
    post.url = post.url.isEmpty() ? post.uri : post.url;
    if (const QJsonObject byLanguage = object["contentMap"].toObject(); post.content.isEmpty() && !byLanguage.isEmpty())
        post.content = byLanguage.begin()->toString();
    const QString summary = json::text(object, {"summary"});
    post.isTeaser = !summary.isEmpty() && (post.content.isEmpty() || plainText(post.content) == plainText(summary));
    if (post.isTeaser)
        post.content = summary;
    else if (object["type"] == "Note")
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
