#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/html/Sanitiser.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

namespace {

Exit printAccount(Context& context, const Result<>& done)
{
    if (!done)
        return fail(done.error());
    const fediverse::Profile profile = context.services().account.profile();
    context.output().result(QJsonObject{{"server", orNull(profile.server)}, {"handle", orNull(profile.handle)}},
                            {{profile.handle}});
    return Exit::Done;
}

} // namespace

Task<Exit> logInToFediverse(Context& context)
{
    fediverse::Account& account = context.services().account;
    const access::OpenBrowser openBrowser = showLoginPage;
    if (!context.has("token-file"))
        co_return printAccount(context, co_await account.logIn(context.argument(0), openBrowser));
    const auto token = app::readSecret(context.option("token-file"));
    if (!token)
        co_return fail(token.error());
    co_return printAccount(context, co_await account.logInWithToken(context.argument(0), *token));
}

Task<Exit> logOutOfFediverse(Context& context)
{
    co_return printAccount(context, co_await context.services().account.logOut());
}

Task<Exit> followActor(Context& context)
{
    const auto actor = co_await context.services().actors.follow(context.argument(0));
    if (!actor)
        co_return fail(actor.error());
    context.output().result(QJsonObject{{"id", actor->id}, {"name", actor->name}, {"handle", actor->handle}},
                            {{actor->handle, actor->name}});
    co_return Exit::Done;
}

Task<Exit> unfollowActor(Context& context)
{
    for (const fediverse::Actor& actor : context.services().actors.all()) {
        if (!QStringList{actor.id, actor.handle, u'@' + actor.handle}.contains(context.argument(0)))
            continue;
        const auto done = co_await context.services().actors.unfollow(actor.id);
        if (!done)
            co_return fail(done.error());
        context.output().result(QJsonObject{{"id", actor.id}}, {});
        co_return Exit::Done;
    }
    co_return fail({Cause::NotFound, Tr::tr("You do not follow this account.")});
}

Task<Exit> printTimeline(Context& context)
{
    constexpr qsizetype printed = 200;
    app::Services& services = context.services();
    const auto fetched = co_await services.timeline.catchUp();
    const auto ids = co_await services.timeline.ids();
    if (!ids)
        co_return fail(ids.error());
    QJsonArray posts;
    Rows table{{Tr::tr("Date"), Tr::tr("Author"), Tr::tr("State"), Tr::tr("Text")}};
    QSet<QString> noted;
    for (const library::PostId id : ids->mid(0, printed)) {
        const auto checked = co_await services.opener.check(id);
        const fediverse::ShownPost shown = services.timeline.show(id);
        const fediverse::Post& post = shown.post;
        if (!checked && post.boostedBy.isEmpty() && !noted.contains(checked.error().message)) {
            noted.insert(checked.error().message);
            fail(checked.error());
        }
        posts.append(
            QJsonObject{{"uri", post.uri},
                        {"url", orNull(post.url)},
                        {"author", post.author},
                        {"handle", post.handle},
                        {"published", timeJson(post.published)},
                        {"title", orNull(post.title)},
                        {"content", secrets::withoutSeals(feed::sanitiseHtml(post.content.toUtf8(), post.uri))},
                        {"warning", orNull(post.warning)},
                        {"filter", orNull(post.filter)},
                        {"boosted_by", orNull(post.boostedBy)},
                        {"gated", shown.isGated},
                        {"unlocked", shown.isUnlocked}});
        const QString folded = post.filter.isEmpty() ? post.warning : post.filter;
        table.append({post.published.toLocalTime().date().toString(Qt::ISODate), post.author,
                      shown.isUnlocked ? Tr::tr("unlocked")
                      : shown.isGated  ? Tr::tr("preview")
                                       : QString(),
                      folded.isEmpty() ? feed::excerptOf(post.content.toUtf8()) : u'[' + folded + u']'});
    }
    context.output().result(posts, table);
    co_return fetched ? Exit::Done : fail(fetched.error());
}

} // namespace latchkey::cli
