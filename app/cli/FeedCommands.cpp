#include "app/InputFile.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/transfer/Import.h"
#include "core/upkeep/Round.h"

#include <QJsonArray>

namespace latchkey::cli {

using library::FeedRecord;

namespace {

bool isNamedBy(const http::Pin& certificate, const QString& typed)
{
    return !certificate.fingerprint.isEmpty() && certificate.fingerprint == http::parseFingerprint(typed);
}

void noteCertificate(const Error& error, const QString& command)
{
    if (!error.certificate.isEmpty())
        Output::note(
            Tr::tr("If this is the SHA-256 fingerprint that the server's owner gives, you can trust it with: %1")
                .arg(command + u' ' + http::Pin::fromText(error.certificate).fingerprint));
}

} // namespace

Task<Exit> addFeed(Context& context)
{
    const QString given = context.argument(0);
    const Result<Secret> address = given == u"-" ? app::readSecret(given) : Secret(given);
    auto wish = address ? context.wishFor(*address) : address.error();
    if (!wish)
        co_return fail(wish.error());
    wish->joinsAccount = !context.has("local");
    auto subscription = co_await context.services().subscriber.subscribe(*wish);
    if (const http::Pin refused = http::Pin::fromText(subscription ? QString() : subscription.error().certificate);
        isNamedBy(refused, context.option("trust-certificate"))) {
        wish->pin = refused;
        subscription = co_await context.services().subscriber.subscribe(*wish);
    }
    if (!subscription) {
        const Exit failed = fail(subscription.error());
        noteCertificate(subscription.error(), u"--trust-certificate"_s);
        if (subscription.failedWith(Cause::LoginRequired))
            Output::note(Tr::tr("Give a login with --user and --password-file, or use your personal address."));
        co_return failed;
    }
    if (const auto feed = context.library().feed(subscription->feed);
        subscription->isNew && feed && feed->account.isWanted)
        Output::note(Tr::tr("The next sync adds it to your reader account."));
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

Task<Exit> listChart(Context& context)
{
    const auto listings = co_await context.services().directory.chart(0);
    if (!listings)
        co_return fail(listings.error());
    QJsonArray json;
    Rows table{{Tr::tr("Title"), Tr::tr("Address")}};
    for (const refresh::Listing& listing : *listings) {
        // `add` takes such a link.
        const QString link = u"https://podcasts.apple.com/podcast/id"_s + listing.id;
        json.append(QJsonObject{{"title", listing.title}, {"author", orNull(listing.author)}, {"url", link}});
        table.append({listing.title, link});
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
    if (context.argument(0).isEmpty() ||
        context.library().feed(context.id(0)).value_or(FeedRecord()).account.isWanted) {
        const auto synced = co_await context.services().readerAccount.run();
        synced ? Output::noteEach(synced->warnings) : outcomes.append({0, synced.error()});
    }
    if (context.argument(0).isEmpty()) {
        co_await transfer::retryPending(context.services().parts);
        outcomes += co_await refresher.refreshAll();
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
            noteCertificate(outcome.added.error(), u"trust %1"_s.arg(outcome.feed));
            status = Exit::Failed;
        }
    }
    for (const FeedRecord& feed : context.argument(0).isEmpty() ? context.library().feeds() : QList<FeedRecord>()) {
        if (feed.account.isServed && std::ranges::count(feeds, feed.id, &FeedRecord::id) == 0)
            feeds.append(feed);
    }
    context.printFeeds(feeds, true);
    co_return status;
}

Task<Exit> runUpkeep(Context& context)
{
    app::Services& services = context.services();
    media::DownloadManager downloads(services.library, services.downloads, services.enrichment, services.clock);
    const upkeep::Round round = co_await upkeep::runRound(services.chores, downloads, services.syncs);
    Output::noteEach(round.problems);
    context.output().result(
        QJsonObject{{"refreshed", round.refreshed},
                    {"added", round.added},
                    {"downloaded", round.downloaded},
                    {"expired", round.expired},
                    {"problems", QJsonArray::fromStringList(round.problems)}},
        {{Tr::tr("Refreshed"), Tr::tr("New items"), Tr::tr("Downloaded"), Tr::tr("Old articles dropped")},
         {QString::number(round.refreshed), QString::number(round.added), QString::number(round.downloaded),
          QString::number(round.expired)}});
    co_return round.problems.isEmpty() ? Exit::Done : Exit::Failed;
}

Task<Exit> trustCertificate(Context& context)
{
    const auto feed = context.library().feed(context.id(0));
    if (!feed)
        co_return fail(library::unknownFeedError(context.id(0)));
    const http::Pin pin = context.argument(1).isEmpty() ? http::Pin() : http::Pin::fromText(feed->refusedCertificate);
    if (!context.argument(1).isEmpty() && !isNamedBy(pin, context.argument(1)))
        co_return fail({Cause::BadInput,
                        Tr::tr("The feed's last refresh was not refused for a certificate with this fingerprint.")});
    const auto change = [pin](FeedRecord& record) { library::FeedPreferences::setPin(record.preferences, pin); };
    if (const auto stored = co_await context.library().changeFeed(feed->id, change); !stored)
        co_return fail(stored.error());
    std::ignore = co_await context.services().refresher.refresh(feed->id, refresh::Refresher::Mode::Retry);
    co_return context.printFeed(feed->id);
}

} // namespace latchkey::cli
