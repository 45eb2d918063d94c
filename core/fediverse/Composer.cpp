#include "core/fediverse/Composer.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"
#include "core/fediverse/KeptDrafts.h"

namespace latchkey::fediverse {

namespace {

/// A sending whose outcome is not known: its key, its body, and the user's posts that were there before it.
QString attemptSetting(const Draft& draft)
{
    return accountSettings + u"attempt "_s + draft.name;
}

QString textOf(const QJsonObject& object)
{
    return QString::fromUtf8(json::compact(object));
}

} // namespace

Draft Composer::keptOr(const Draft& fresh) const
{
    return withStored(fresh, m_library.setting(draftSetting(fresh.name)));
}

Draft Composer::forNewPost()
{
    return {u"new"_s};
}

std::optional<Draft> Composer::orphanedReply() const
{
    return keptOr(forNewPost()).text.isEmpty() ? m_library.read(&findOrphan) : std::nullopt;
}

Result<Draft> Composer::forReply(library::PostId id) const
{
    const Post post = m_statuses.find(id);
    if (post.statusId.isEmpty())
        return unknownPostError();
    const QString own = m_api.profile().handle.sliced(std::min<qsizetype>(1, m_api.profile().handle.size()));
    QStringList handles = QStringList{post.handle} + post.mentions;
    handles.removeDuplicates();
    handles.removeIf([&](const QString& handle) { return handle == own || handle == own.section(u'@', 0, 0); });
    // Version 0.1.0 did not store who may see a post.
    const QString visibility = post.visibility.isEmpty() ? u"direct"_s : post.visibility;
    return Draft{replyName(post.uri),
                 handles.isEmpty() ? QString() : u'@' + handles.join(u" @") + u' ',
                 post.isBareSummary() ? QString() : post.warning,
                 visibility == u"public" ? QString() : visibility,
                 post.statusId,
                 {},
                 post.isLocalOnly};
}

Draft Composer::forSharing(const QString& title, const QString& publicLink)
{
    return {u"share "_s + publicLink, QString(title + u"\n\n"_s + publicLink).trimmed()};
}

Task<Result<Draft>> Composer::forEdit(library::PostId id)
{
    const Post post = m_statuses.find(id);
    // Mastodon would drop a poll that an edit does not repeat, and its votes if it does.
    if (!m_statuses.isOwn(post) || !post.poll.options.isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("Only your own posts without a poll can be edited.")};
    const auto source = co_await m_api.get(apiPath("statuses", post.statusId, u"/source"_s));
    if (!source)
        co_return source.error();
    // Another app may have changed the warning since. snac gives none here.
    const bool isSnac = co_await m_api.isSnac();
    const QString warning = isSnac ? post.warning : (*source)["spoiler_text"].toString(post.warning);
    co_return Draft{u"edit "_s + post.uri, (*source)["text"].toString(), warning, post.visibility, {}, post.statusId};
}

void Composer::keep(const Draft& draft)
{
    m_library.setSetting(draftSetting(draft.name), storedForm(draft));
}

void Composer::discard(const Draft& draft)
{
    m_library.setSetting(draftSetting(draft.name), {});
    m_library.setSetting(attemptSetting(draft), {});
}

Task<LengthRule> Composer::lengthRule()
{
    constexpr qint64 longestLink = 1000;
    const QJsonValue told = co_await m_api.instance();
    const LengthRule usual;
    co_return LengthRule{
        json::number(told, {"configuration.statuses.max_characters", "max_toot_chars"}).value_or(usual.limit),
        std::clamp<qint64>(
            json::number(told, {"configuration.statuses.characters_reserved_per_url"}).value_or(usual.perLink), 0,
            longestLink)};
}

Task<QString> Composer::usualVisibility()
{
    const auto user = co_await m_api.get(u"/api/v1/accounts/verify_credentials"_s);
    if (!user)
        co_return QString();
    const QString chosen = json::text(*user, {"source.privacy"});
    co_return chosen.isEmpty() ? u"public"_s : chosen;
}

Task<Result<QList<Post>>> Composer::ownRecentPosts()
{
    const auto own = co_await m_api.ownId();
    if (!own)
        co_return own.error();
    // snac lists those that are not public only in the home timeline.
    QList<Post> posts;
    const QStringList addresses{apiPath("accounts", *own, u"/statuses?limit=40"_s), newestAtHome};
    for (const QString& address : addresses) {
        const auto page = co_await m_api.getPage(address);
        if (!page)
            co_return page.error();
        std::ranges::copy_if(page->posts, std::back_inserter(posts),
                             [&](const Post& post) { return post.accountId == *own && !post.isBoost(); });
    }
    co_return posts;
}

Task<Result<>> Composer::checkSupport(Draft draft)
{
    const bool isForFollowers = draft.editedId.isEmpty() && draft.parentId.isEmpty() && draft.visibility == u"private";
    const bool changesWarning = !draft.editedId.isEmpty() && draft.warning != m_statuses.warningOf(draft.editedId);
    if (!isForFollowers && !changesWarning)
        co_return Done();
    const bool isSnac = co_await m_api.isSnac();
    if (!isSnac)
        co_return Done();
    co_return Error{Cause::Refused, isForFollowers ? Tr::tr("Your server lets no app post to followers only.")
                                                   : Tr::tr("Your server lets no app change a content warning.")};
}

Task<Result<QJsonValue>> Composer::edit(QString statusId, Draft draft)
{
    const QString path = apiPath("statuses", statusId);
    const auto present = co_await m_api.get(path);
    if (!present)
        co_return present;
    // What an edit does not name is taken off the post.
    QJsonArray media;
    for (const QJsonValue& attachment : json::list(*present, {"media_attachments"}))
        media.append(attachment["id"]);
    const QJsonObject body{{"status", draft.text},
                           {"spoiler_text", draft.warning},
                           {"media_ids", media},
                           {"language", (*present)["language"].toString()},
                           {"sensitive", (*present)["sensitive"].toBool() || !draft.warning.isEmpty()}};
    co_return co_await m_api.send("PUT", path, body);
}

Task<bool> Composer::wasWrittenAs(Post post, QString text)
{
    if (couldBeRenderingOf(post.content, text))
        co_return true;
    // Markdown has words that its rendering lacks.
    const auto source = co_await m_api.get(apiPath("statuses", post.statusId, u"/source"_s));
    if (!source)
        co_return false;
    co_return json::text(*source, {"text"}).simplified() == text.simplified();
}

Task<Result<QJsonValue>> Composer::publish(Draft draft)
{
    // Only Mastodon honours the key, and only for an hour. So a second try first looks whether the first arrived.
    const auto recent = co_await ownRecentPosts();
    if (!recent)
        co_return recent.error();
    QJsonObject body = json::withoutEmpty({{"status", draft.text},
                                           {"spoiler_text", draft.warning},
                                           {"visibility", draft.visibility},
                                           {"in_reply_to_id", draft.parentId}});
    if (draft.isLocalOnly)
        body.insert(u"local_only", true);
    const QString stored = m_library.setting(attemptSetting(draft));
    const QJsonObject earlier = json::parse(stored.toUtf8());
    const bool isRepeat = earlier["body"] == body;
    QJsonArray before;
    for (const Post& post : *recent) {
        before.append(post.statusId);
        if (earlier.isEmpty() || earlier["before"].toArray().contains(post.statusId) || post.parentId != draft.parentId)
            continue;
        const QString tried = json::text(earlier, {"body.status"});
        const bool hasArrived = co_await wasWrittenAs(post, tried);
        if (!hasArrived)
            continue;
        if (isRepeat)
            co_return co_await m_api.get(apiPath("statuses", post.statusId));
        m_library.setSetting(attemptSetting(draft), {});
        co_return Error{
            Cause::Refused,
            Tr::tr("Your earlier try has arrived after all. Edit that post, or send this again to have both.")};
    }
    const QString key = isRepeat ? earlier["key"].toString() : QString::fromLatin1(crypto::randomBytes(16).toHex());
    const auto note = [name = attemptSetting(draft),
                       attempt = textOf({{"key", key}, {"body", body}, {"before", before}})](library::Tables& tables) {
        tables.settings.set(name, attempt);
    };
    if (const auto noted = co_await m_library.write(note); !noted)
        co_return noted.error();
    const auto answer = co_await m_api.send("POST", u"/api/v1/statuses"_s, body, key.toLatin1());
    if (answer.failedWith(Cause::Refused) || answer.failedWith(Cause::NeedsScope) || answer.failedWith(Cause::NotFound))
        m_library.setSetting(attemptSetting(draft), stored);
    if (answer.failedWith(Cause::NotFound))
        co_return Error{Cause::NotFound, Tr::tr("The post that you are answering has been deleted.")};
    co_return answer;
}

Task<Result<library::PostId>> Composer::send(Draft draft)
{
    if (draft.text.trimmed().isEmpty())
        co_return Error{Cause::BadInput, Tr::tr("The post is empty.")};
    const Gate::Permit turn = co_await m_sending.enter();
    keep(draft);
    if (const auto supported = co_await checkSupport(draft); !supported)
        co_return supported.error();
    const auto sending = draft.editedId.isEmpty() ? publish(draft) : edit(draft.editedId, draft);
    const auto status = co_await sending;
    if (!status)
        co_return status.error();
    const QJsonArray one{*status};
    const QList<Post> posts = co_await m_api.read(one);
    if (posts.isEmpty())
        co_return Error{Cause::Server, Tr::tr("The server's answer does not show whether the post arrived.")};
    discard(draft);
    const bool isListed = draft.editedId.isEmpty() && posts.first().visibility != u"direct";
    const auto ids = co_await m_statuses.store(posts, isListed);
    if (!ids)
        co_return ids.error();
    co_return ids->first();
}

} // namespace latchkey::fediverse
