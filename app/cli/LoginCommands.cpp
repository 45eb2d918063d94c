#include "app/cli/Commands.h"
#include "core/base/Tr.h"

namespace latchkey::cli {

using library::FeedRecord;

namespace {

Task<Result<>> logInWithPayload(Context& context, FeedRecord feed)
{
    const auto message = readSecret(context.option("payload-file"));
    const auto identity =
        message ? access::podpass::parseMessage(message->reveal().toUtf8(), QUrl(feed.url)) : message.error();
    if (!identity)
        co_return identity.error();
    if (!*identity)
        co_return Error{Cause::BadInput, Tr::tr("This is not a PodPass message: it has no podPassID.")};
    co_return co_await context.services().podPass.identify(feed.id, **identity);
}

Task<Result<>> reconnect(Context& context, FeedRecord feed, Secret address)
{
    const auto wish = context.wishFor(address);
    if (!wish)
        co_return wish.error();
    const auto connected = co_await context.services().subscriber.reconnect(feed.id, *wish);
    if (!connected)
        co_return connected.error();
    co_return Done();
}

Task<Result<>> logInWithToken(Context& context, FeedRecord feed)
{
    const auto token = readSecret(context.option("token-file"));
    if (!token)
        co_return token.error();
    if (feed.access.method != library::Method::PodPass)
        co_return co_await reconnect(context, feed, *token);
    const auto identity = access::podpass::parsePayload({{"auth", token->reveal()}, {"url", feed.url}}, QUrl(feed.url));
    if (!identity)
        co_return identity.error();
    co_return co_await context.services().podPass.identify(feed.id, *identity);
}

Error howToLogIn(const FeedRecord& feed)
{
    switch (feed.access.method) {
    case library::Method::PodPass:
        return {Cause::BadInput,
                Tr::tr("A PodPass login needs its page: connect in the window, or give --payload-file.")};
    case library::Method::HttpBasic:
        return {Cause::BadInput, Tr::tr("Give this feed's login with --user and --password-file.")};
    case library::Method::UrlToken:
        return {Cause::BadInput, Tr::tr("Give a file with this feed's personal address as --token-file.")};
    default:
        return {Cause::BadInput, Tr::tr("This feed offers no login.")};
    }
}

} // namespace

Task<Exit> logIn(Context& context)
{
    if (context.has("payload-file") && (context.has("token-file") || context.has("user")))
        co_return wrongUsage(Tr::tr("--payload-file is a whole login, and goes with no other."));
    const auto feed = context.library().feed(context.id(0));
    if (!feed)
        co_return fail(library::unknownFeedError(context.id(0)));
    Result<> connected = howToLogIn(*feed);
    if (context.has("payload-file"))
        connected = co_await logInWithPayload(context, *feed);
    else if (context.has("token-file"))
        connected = co_await logInWithToken(context, *feed);
    else if (context.has("user"))
        connected = co_await reconnect(context, *feed, Secret());
    if (!connected)
        co_return fail(connected.error());
    for (const library::CompatibleFeed& other : context.services().podPass.adoptable(feed->id))
        Output::note(Tr::tr("This login can be adopted for “%1”: %2").arg(other.title, other.url));
    co_return context.printFeed(feed->id);
}

Task<Exit> adopt(Context& context)
{
    const auto adopted = co_await context.services().podPass.adopt(context.id(0), context.argument(1));
    co_return adopted ? context.printFeed(*adopted) : fail(adopted.error());
}

Task<Exit> logOut(Context& context)
{
    const auto disconnected = co_await context.services().logins.disconnect(context.id(0));
    co_return disconnected ? context.printFeed(context.id(0)) : fail(disconnected.error());
}

} // namespace latchkey::cli
