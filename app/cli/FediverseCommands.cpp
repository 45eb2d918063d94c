#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"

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

} // namespace latchkey::cli
