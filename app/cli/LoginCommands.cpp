#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"

namespace latchkey::cli {

using library::FeedRecord;
using library::Method;

namespace {

Task<Result<>> logInWithPayload(Context& context, FeedRecord feed)
{
    const auto message = app::readSecret(context.option("payload-file"));
    const auto identity =
        message ? access::podpass::parseMessage(message->reveal().toUtf8(), QUrl(feed.url)) : message.error();
    if (!identity)
        co_return identity.error();
    if (!*identity)
        co_return Error{Cause::BadInput, Tr::tr("This is not a PodPass message: it has no podPassID.")};
    co_return co_await context.services().podPass.identify(feed.id, **identity);
}

/// Open Membership keeps the public feed and the login together, except where the feed's own address is the login.
bool logsInAsMember(const FeedRecord& feed)
{
    return feed.membership.exists() && feed.access.method != Method::PodPass;
}

Task<Result<>> reconnect(Context& context, FeedRecord feed, Secret address)
{
    const auto wish = context.wishFor(address);
    if (!wish)
        co_return wish.error();
    if (address.isEmpty() && logsInAsMember(feed))
        co_return co_await context.services().members.withPassword(feed.id, wish->user, wish->password,
                                                                   wish->allowsHttp);
    const auto connected = co_await context.services().subscriber.reconnect(feed.id, *wish);
    if (!connected)
        co_return connected.error();
    co_return Done();
}

Task<Result<>> logInWithToken(Context& context, FeedRecord feed)
{
    const auto token = app::readSecret(context.option("token-file"));
    if (!token)
        co_return token.error();
    if (logsInAsMember(feed) && !(feed.hasSecretAddress && token->reveal().contains(u"://")))
        co_return co_await context.services().members.withSecret(feed.id, *token);
    if (feed.access.method != Method::PodPass)
        co_return co_await reconnect(context, feed, *token);
    const auto identity = access::podpass::parsePayload({{"auth", token->reveal()}, {"url", feed.url}}, QUrl(feed.url));
    if (!identity)
        co_return identity.error();
    co_return co_await context.services().podPass.identify(feed.id, *identity);
}

Task<Result<>> noteConsents(Context& context, FeedRecord feed)
{
    app::Services& services = context.services();
    if (context.has("tell-actor")) {
        if (!services.disclosure.mayBeToldActor(feed))
            co_return Error{Cause::BadInput,
                            Tr::tr("There is no fediverse login, or this publisher may not be told of one.")};
        if (access::Terms::of(feed.membership).isPseudonymous())
            Output::note(
                Tr::tr("This publisher knows you by a pseudonym. Telling it your account links the two for good."));
        if (const auto noted = co_await services.disclosure.setConsent(feed.id, true); !noted)
            co_return noted;
    }
    if (context.has("trust-host"))
        co_return co_await services.members.setTrustsHost(feed.id, true);
    co_return Done();
}

Error howToLogIn(const FeedRecord& feed)
{
    switch (feed.access.method) {
    case Method::PodPass:
        return {Cause::BadInput,
                Tr::tr("A PodPass login needs its page: connect in the window, or give --payload-file.")};
    case Method::HttpBasic:
        return {Cause::BadInput, Tr::tr("Give this feed's login with --user and --password-file.")};
    case Method::UrlToken:
        return {Cause::BadInput, Tr::tr("Give a file with this feed's personal address as --token-file.")};
    case Method::VcPresentation:
        return {Cause::BadInput, Tr::tr("Give a file with your credential and its holder key as --token-file.")};
    case Method::Website:
        return {Cause::BadInput, Tr::tr("A website login needs its page: connect in the window.")};
    default:
        return {Cause::BadInput, Tr::tr("This feed offers no login.")};
    }
}

} // namespace

Task<Exit> logIn(Context& context)
{
    if (int(context.has("payload-file")) + int(context.has("token-file")) + int(context.has("shared")) > 1)
        co_return wrongUsage(Tr::tr("--payload-file, --token-file and --shared exclude each other."));
    const auto feed = context.library().feed(context.id(0));
    if (!feed)
        co_return fail(library::unknownFeedError(context.id(0)));
    if (const auto noted = co_await noteConsents(context, *feed); !noted)
        co_return fail(noted.error());
    const access::Terms terms = access::Terms::of(feed->membership);
    const access::OpenBrowser openBrowser = showLoginPage;
    Result<> connected = howToLogIn(*feed);
    if (context.has("payload-file"))
        connected = co_await logInWithPayload(context, *feed);
    else if (context.has("token-file"))
        connected = co_await logInWithToken(context, *feed);
    else if (context.has("user"))
        connected = co_await reconnect(context, *feed, Secret());
    else if (context.has("shared"))
        connected = co_await context.services().members.withShortcut(feed->id);
    else if (terms.offersMethod(Method::Bearer) || terms.offersMethod(Method::Dpop))
        connected = co_await context.services().members.inBrowser(feed->id, openBrowser);
    if (!connected) {
        const Exit failed = fail(connected.error());
        if (connected.failedWith(Cause::Refused) && !context.has("trust-host") &&
            access::isUnvouched(context.library().feed(feed->id).value_or(*feed)))
            Output::note(Tr::tr("If you know that this feed is that provider's own, give --trust-host."));
        co_return failed;
    }
    for (const library::CompatibleFeed& other : context.services().podPass.adoptable(feed->id))
        Output::note(Tr::tr("This login can be adopted for “%1”: %2").arg(other.title, other.url));
    context.printFeed(feed->id);
    // The login is stored, but the members' feed has not come.
    const FeedRecord after = context.library().feed(feed->id).value_or(FeedRecord());
    if (after.access.state != library::AccessState::Identified)
        co_return fail({Cause::Refused,
                        after.access.notice ? after.access.notice->text : after.error,
                        {},
                        after.access.notice ? after.access.notice->reviewUrl : QString()});
    co_return Exit::Done;
}

Task<Exit> adopt(Context& context)
{
    const auto adopted = co_await context.services().podPass.adopt(context.id(0), context.argument(1));
    co_return adopted ? context.printFeed(*adopted) : fail(adopted.error());
}

Task<Exit> rotateKey(Context& context)
{
    const auto rotated = co_await context.services().keyRotation.rotate(context.id(0));
    co_return rotated ? context.printFeed(context.id(0)) : fail(rotated.error());
}

Task<Exit> logOut(Context& context)
{
    const auto disconnected = co_await context.services().logins.disconnect(context.id(0));
    co_return disconnected ? context.printFeed(context.id(0)) : fail(disconnected.error());
}

} // namespace latchkey::cli
