#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "core/base/Tr.h"
#include "core/transfer/Import.h"

#include <QJsonArray>

namespace latchkey::cli {

using library::FeedRecord;

Task<Exit> addFeed(Context& context)
{
    const QString given = context.argument(0);
    const Result<Secret> address = given == u"-" ? app::readSecret(given) : Secret(given);
    const auto wish = address ? context.wishFor(*address) : address.error();
    if (!wish)
        co_return fail(wish.error());
    const auto subscription = co_await context.services().subscriber.subscribe(*wish);
    if (!subscription) {
        const Exit failed = fail(subscription.error());
        if (subscription.failedWith(Cause::LoginRequired))
            Output::note(Tr::tr("Give a login with --user and --password-file, or use your personal address."));
        co_return failed;
    }
    if (!subscription->isNew)
        Output::note(Tr::tr("This feed was already in the library."));
    co_return context.printFeed(subscription->feed);
}

Task<Exit> findShows(Context& context)
{
    const auto listings = co_await context.services().directory.search(context.allArguments());
    if (!listings)
        co_return fail(listings.error());
    QJsonArray json;
    Rows table{{Tr::tr("Title"), Tr::tr("Address")}};
    for (const refresh::Listing& listing : *listings) {
        json.append(
            QJsonObject{{"title", listing.title}, {"author", orNull(listing.author)}, {"url", listing.feedUrl}});
        table.append({listing.title, listing.feedUrl});
    }
    context.output().result(json, table);
    co_return Exit::Done;
}

Task<Exit> removeFeed(Context& context)
{
    const auto feed = context.library().feed(context.id(0));
    const auto removed = co_await context.services().removal.remove(context.id(0));
    if (!removed)
        co_return fail(removed.error());
    const auto purged = co_await context.services().removal.purge(0);
    if (purged.failedWith(Cause::KeychainLocked) && feed->isLoggedIn())
        Output::note(Tr::tr("The keychain is locked or absent. Latchkey will delete the login from it when it can."));
    else if (purged.failedWith(Cause::Storage))
        co_return fail(purged.error());
    co_return context.printFeeds({*feed}, false);
}

Task<Exit> listFeeds(Context& context)
{
    // Whether the keychain is open is part of each feed's state, and only asking tells.
    for (const FeedRecord& feed : context.library().feeds())
        std::ignore = co_await context.services().credentials.grantFor(feed);
    co_return context.printFeeds(context.library().feeds(), true);
}

Task<Exit> refreshFeeds(Context& context)
{
    refresh::Refresher& refresher = context.services().refresher;
    QList<refresh::Refresher::Outcome> outcomes;
    if (context.argument(0).isEmpty()) {
        co_await transfer::retryPending(context.services().parts);
        outcomes = co_await refresher.refreshAll();
    } else {
        const auto added = co_await refresher.refresh(context.id(0), refresh::Refresher::Mode::Retry);
        outcomes.append({context.id(0), added});
    }
    co_await context.services().fullTexts.fetchWanted();
    std::ignore = co_await context.services().credentials.sweep();

    Exit status = Exit::Done;
    QList<FeedRecord> feeds;
    for (const auto& outcome : std::as_const(outcomes)) {
        const auto feed = context.library().feed(outcome.feed);
        if (feed)
            feeds.append(*feed);
        if (!outcome.added) {
            const QString& message = outcome.added.error().message;
            Output::note(feed ? Tr::tr("%1: %2").arg(feed->title, message) : message);
            noteReviewPage(outcome.added.error());
            status = Exit::Failed;
        }
    }
    context.printFeeds(feeds, true);
    co_return status;
}

} // namespace latchkey::cli
