#include "core/fediverse/Status.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

#include <QRegularExpression>

namespace latchkey::fediverse {

namespace {

bool hasKeyword(const QString& text, const QJsonValue& filter)
{
    const QString phrase = json::text(filter, {"phrase"});
    const QString pattern =
        (filter["whole_word"].toBool() ? uR"((?<!\w)%1(?!\w))"_s : u"%1"_s).arg(QRegularExpression::escape(phrase));
    return !phrase.isEmpty() &&
           text.contains(QRegularExpression(pattern, QRegularExpression::CaseInsensitiveOption |
                                                         QRegularExpression::UseUnicodePropertiesOption));
}

/// A server reports a filter wherever it matches, and leaves its context and its end to the client.
void readFilters(const QJsonValue& status, const QJsonArray& keywordFilters, Post& post)
{
    const auto add = [&](const QJsonValue& filter, const QString& title, const QString& action) {
        post.filters.append({title, action, json::words(filter, {"context"}), json::time(filter, {"expires_at"})});
    };
    for (const QJsonValue& result : json::list(status, {"filtered"}) + json::list(status, {"reblog.filtered"}))
        add(result["filter"], json::text(result, {"filter.title"}), json::text(result, {"filter.filter_action"}));
    if (status["filtered"].isArray() || keywordFilters.isEmpty())
        return;
    const QString text = post.warning + u' ' + plainText(post.content);
    for (const QJsonValue filter : keywordFilters) {
        if (hasKeyword(text, filter))
            add(filter, json::text(filter, {"phrase"}), filter["irreversible"].toBool() ? u"hide"_s : u"warn"_s);
    }
}

QString authorOf(const QJsonValue& status)
{
    return json::text(status, {"account.display_name", "account.username", "account.acct"});
}

/// Without what it boosts or quotes.
std::optional<Post> readPlainStatus(const QJsonValue& status)
{
    Post post{.uri = json::text(status, {"uri"}),
              .entry = json::text(status, {"uri"}),
              .statusId = json::text(status, {"id"}),
              .entryId = json::text(status, {"id"}),
              .accountId = json::text(status, {"account.id"}),
              .parentId = json::text(status, {"in_reply_to_id"}),
              .url = json::text(status, {"url", "uri"}),
              .author = authorOf(status),
              .handle = json::text(status, {"account.acct"}),
              .avatar = json::text(status, {"account.avatar_static", "account.avatar"}),
              .published = json::time(status, {"created_at"}),
              .edited = json::time(status, {"edited_at"}),
              .warning = json::text(status, {"spoiler_text"}),
              .content = json::text(status, {"content"}),
              .visibility = json::text(status, {"visibility"}),
              .poll = Poll::fromJson(status["poll"]),
              .replies = json::number(status, {"replies_count"}).value_or(0),
              .isSensitive = status["sensitive"].toBool(),
              .favourited = status["favourited"].toBool(),
              .boosted = status["reblogged"].toBool(),
              .bookmarked = status["bookmarked"].toBool(),
              .isLocalOnly = status["local_only"].toBool()};
    if (!http::isWebAddress(QUrl(post.uri)) || post.statusId.isEmpty() || post.author.isEmpty())
        return std::nullopt;
    post.isTeaser = !post.warning.isEmpty() && post.poll.options.isEmpty() &&
                    (plainText(post.content).isEmpty() || plainText(post.content) == post.warning);
    readMediaAndCard(status, post);
    for (const QJsonValue& mention : json::list(status, {"mentions"})) {
        // snac gives a mention's place in the list for its id.
        if (const QString id = json::text(mention, {"id"}); id != QString::number(post.mentions.size()))
            post.mentionIds[json::text(mention, {"url"})] = id;
        post.mentions.append(json::text(mention, {"acct"}));
    }
    for (const QJsonValue& emoji : json::list(status, {"emojis"}) + json::list(status, {"account.emojis"}))
        post.emoji[json::text(emoji, {"shortcode"})] = json::text(emoji, {"static_url", "url"});
    return post;
}

/// Mastodon wraps the quoted status in the state of its author's consent. Akkoma and Pleroma give it bare.
void readQuote(const QJsonValue& status, const QJsonArray& keywordFilters, Post& post)
{
    static const QRegularExpression fallbackLink(
        uR"re(<(p|span) class="quote-inline">.*?</\1>(?!</span>|</a>|<span))re"_s);
    const QJsonValue quote = json::value(status, {"quote", "pleroma.quote"});
    if (quote["state"].isString() && quote["state"] != "accepted")
        return;
    const QJsonValue quotedStatus = quote["state"].isString() ? quote["quoted_status"] : quote;
    if (auto quoted = readPlainStatus(quotedStatus)) {
        readFilters(quotedStatus, keywordFilters, *quoted);
        post.quote = quoted->toJson();
        post.content.remove(fallbackLink);
    }
}

} // namespace

std::optional<Post> readStatus(const QJsonValue& status, const QJsonArray& keywordFilters)
{
    const bool isBoost = status["reblog"].isObject();
    const QJsonValue shown = isBoost ? status["reblog"] : status;
    auto post = readPlainStatus(shown);
    if (!post)
        return post;
    if (isBoost) {
        post->entryId = json::text(status, {"id"});
        // snac shows a post as its boost, under the same id.
        post->entry = post->entryId == post->statusId ? post->uri : u"boost "_s + post->entryId;
        post->boostedBy = authorOf(status);
        post->boosterId = json::text(status, {"account.id"});
        post->published = json::time(status, {"created_at"});
    }
    readQuote(shown, keywordFilters, *post);
    readFilters(status, keywordFilters, *post);
    return post->published.isValid() ? post : std::nullopt;
}

} // namespace latchkey::fediverse
