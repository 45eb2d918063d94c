#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/html/Sanitiser.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

using library::PostId;

namespace {

QJsonObject pollJson(const fediverse::Poll& poll, const QDateTime& now)
{
    QJsonArray options;
    for (const fediverse::Poll::Option& option : poll.options)
        options.append(QJsonObject{{"title", option.title},
                                   {"votes", option.votes ? QJsonValue(*option.votes) : QJsonValue()},
                                   {"chosen", option.isChosen}});
    return {{"options", options},
            {"multiple", poll.takesSeveral},
            {"ends", timeJson(poll.end)},
            {"closed", poll.isOver(now)},
            {"voted", poll.hasVoted}};
}

QJsonObject postJson(const fediverse::ShownPost& shown, const QDateTime& now)
{
    const fediverse::Post& post = shown.post;
    QJsonObject json{{"id", shown.record.id == 0 ? QJsonValue() : QJsonValue(shown.record.id)},
                     {"uri", post.uri},
                     {"url", orNull(post.url)},
                     {"author", post.author},
                     {"handle", post.handle},
                     {"published", timeJson(post.published)},
                     {"edited", timeJson(post.edited)},
                     {"title", orNull(post.title)},
                     {"content", secrets::withoutSeals(feed::sanitiseHtml(post.content.toUtf8(), post.uri))},
                     {"warning", orNull(post.warning)},
                     {"filter", orNull(post.filter)},
                     {"boosted_by", orNull(post.boostedBy)},
                     {"gated", shown.isGated},
                     {"unlocked", shown.isUnlocked}};
    if (!post.poll.options.isEmpty())
        json.insert(u"poll", pollJson(post.poll, now));
    return json;
}

/// In the timeline, it opens each where it can be. Those that turn out to be deleted are left out.
Task<> printPosts(Context& context, QList<PostId> ids, bool isList, QString place = u"thread"_s)
{
    app::Services& services = context.services();
    QJsonArray posts;
    Rows table{{Tr::tr("ID"), Tr::tr("Date"), Tr::tr("Author"), Tr::tr("State"), Tr::tr("Text")}};
    QSet<QString> noted;
    for (const PostId id : ids) {
        Result<> checked = Done();
        if (place == u"home")
            checked = co_await services.opener.check(id);
        const fediverse::ShownPost shown = services.timeline.show(id, place);
        const fediverse::Post& post = shown.post;
        if (!checked && post.boostedBy.isEmpty() && !noted.contains(checked.error().message)) {
            noted.insert(checked.error().message);
            fail(checked.error());
        }
        if (shown.record.id == 0)
            continue;
        QJsonObject json = postJson(shown, services.clock.now());
        if (!post.quote.isEmpty())
            json.insert(u"quote", postJson({.post = fediverse::Post::fromJson(post.quote)}, services.clock.now()));
        posts.append(json);
        const QString folded = post.filter.isEmpty() ? post.warning : post.filter;
        table.append({QString::number(id), post.published.toLocalTime().date().toString(Qt::ISODate), post.author,
                      shown.isUnlocked ? Tr::tr("unlocked")
                      : shown.isGated  ? Tr::tr("preview")
                                       : QString(),
                      folded.isEmpty() ? feed::excerptOf(post.content.toUtf8()) : u'[' + folded + u']'});
    }
    context.output().result(isList ? QJsonValue(posts) : posts.at(0), table);
}

Task<Exit> printPost(Context& context, Result<PostId> id)
{
    if (!id)
        co_return fail(id.error());
    const QList<PostId> one{*id};
    co_await printPosts(context, one, false);
    co_return Exit::Done;
}

Task<Exit> sendDraft(Context& context, Result<fediverse::Draft> draft, QString file)
{
    const auto text = draft ? app::readSecret(file) : draft.error();
    if (!text)
        co_return fail(text.error());
    // The window's draft is its own. Running the same command again is the second try.
    draft->name += u" command "_s + QString::number(qHash(text->reveal(), 0));
    QStringList handles = draft->parentId.isEmpty() ? QStringList() : draft->text.split(u' ', Qt::SkipEmptyParts);
    handles.removeIf([&](const QString& handle) { return text->reveal().simplified().split(u' ').contains(handle); });
    draft->text = text->reveal().trimmed().isEmpty() ? QString() : (handles + QStringList{text->reveal()}).join(u' ');
    draft->warning = context.has("warning") ? context.option("warning") : draft->warning;
    draft->visibility = context.has("visibility") ? context.option("visibility") : draft->visibility;
    if (context.has("visibility") &&
        !QStringList{"public", "unlisted", "private", "direct"}.contains(draft->visibility))
        co_return fail({Cause::BadInput, Tr::tr("Expected one of %1.").arg(u"public|unlisted|private|direct")});
    const auto sent = co_await context.services().composer.send(*draft);
    co_return co_await printPost(context, sent);
}

} // namespace

Task<Exit> printTimeline(Context& context)
{
    constexpr qsizetype printed = 200;
    app::Services& services = context.services();
    auto fetched = co_await services.timeline.catchUp();
    auto ids = co_await services.timeline.ids();
    if (fetched && ids) {
        fetched = co_await services.home.revisit(ids->mid(0, printed));
        ids = co_await services.timeline.ids();
    }
    if (!ids)
        co_return fail(ids.error());
    co_await printPosts(context, ids->mid(0, printed), true, u"home"_s);
    co_return fetched ? Exit::Done : fail(fetched.error());
}

Task<Exit> printConversation(Context& context)
{
    const auto listing = co_await context.services().places.conversation(context.id(0));
    if (!listing)
        co_return fail(listing.error());
    co_await printPosts(context, listing->posts, true);
    co_return Exit::Done;
}

Task<Exit> sendPost(Context& context)
{
    return sendDraft(context, fediverse::Composer::forNewPost(), context.argument(0));
}

Task<Exit> replyToPost(Context& context)
{
    return sendDraft(context, context.services().composer.forReply(context.id(0)), context.argument(1));
}

Task<Exit> editPost(Context& context)
{
    const auto draft = co_await context.services().composer.forEdit(context.id(0));
    co_return co_await sendDraft(context, draft, context.argument(1));
}

Task<Exit> deletePost(Context& context)
{
    if (const auto deleted = co_await context.services().statuses.remove(context.id(0)); !deleted)
        co_return fail(deleted.error());
    context.output().result(QJsonObject{{"id", context.id(0)}}, {});
    co_return Exit::Done;
}

Task<Exit> voteInPoll(Context& context)
{
    QList<int> choices;
    for (const QString& choice : context.argument(1).split(u','))
        choices.append(choice.toInt() - 1);
    const auto voted = co_await context.services().statuses.vote(context.id(0), choices);
    const Result<PostId> post = voted ? Result<PostId>(context.id(0)) : voted.error();
    co_return co_await printPost(context, post);
}

} // namespace latchkey::cli
