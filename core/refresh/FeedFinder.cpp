#include "core/refresh/FeedFinder.h"

#include "core/access/PersonalAddress.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/FeedGuesses.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"
#include "core/http/Failures.h"
#include "core/refresh/TypedAddress.h"

namespace latchkey::refresh {

namespace {

constexpr qsizetype linksToTry = 5;
constexpr int forwardsToFollow = 3;

bool isPersonal(const Wish& wish)
{
    return wish.isPrivate.value_or(access::looksPersonal(wish.address));
}

Task<Result<http::Response>> fetchWish(FeedLoader& loader, const Wish& wish)
{
    http::Request request = *grantFor(wish).feedRequest();
    request.source = wish.source;
    return loader.fetch(request, {});
}

Task<Result<FoundFeed>> readFound(FeedLoader& loader, Wish wish, http::Response response)
{
    const library::Validators none;
    auto loaded = co_await loader.parse(std::move(response), none);
    if (!loaded)
        co_return loaded.error();
    // A PodPass or Open Membership feed is public by its own word, even if it keeps out of directories.
    const bool onlyBlocked = !isPersonal(wish) && loaded->feed->blocked &&
                             loaded->feed->podPass.identifyUrl.isEmpty() && loaded->feed->podPass.adoptUrl.isEmpty() &&
                             loaded->feed->membership.isEmpty();
    if (!wish.isPrivate && onlyBlocked && wish.user.isEmpty()) {
        // It has just gone out as it is, and holds no token that we can see.
        wish.allowsHttp = !http::isSecure(QUrl(wish.address.reveal()));
        wish.isPrivate = true;
    }
    wish.isPrivate = isPersonal(wish);
    co_return FoundFeed{wish, std::move(*loaded)};
}

/// A feed with no public face, from a publisher that can be logged in to. It starts out empty.
Task<Result<FoundFeed>> findGatedFeed(FeedLoader& loader, Wish wish, http::Response refusal)
{
    library::FeedRecord record{.url = wish.address.reveal()};
    record.membership.declared = {{"provider", http::originOf(refusal.url)}};
    const auto found = co_await access::discover(loader.client(), record, secrets::Concealer());
    if (!found)
        co_return http::statusError(refusal);
    wish.isPrivate = false;
    const feed::Feed empty{.title = json::text(*found->document, {"name", "provider.name"}),
                           .membership = record.membership.declared};
    co_return FoundFeed{wish, {.feed = empty}};
}

Wish wishForLink(Wish wish, const QUrl& page, const QString& link)
{
    if (!http::isWithinOrigin(QUrl(wish.address.reveal()), QUrl(link))) {
        wish.user.clear();
        wish.password = {};
    }
    wish.address = Secret(link);
    wish.source = page;
    return wish;
}

Task<Result<FoundFeed>> readLinked(FeedLoader& loader, Wish wish)
{
    const auto response = co_await fetchWish(loader, wish);
    if (!response)
        co_return response.error();
    co_return co_await readFound(loader, wish, *response);
}

/// `failure` is why the page itself is no feed.
Task<Result<FoundFeed>> findBehindPage(FeedLoader& loader, Wish wish, http::Response page, Error failure)
{
    // The page must not hold up the feeds that it leads to.
    page.room.reset();
    std::optional<Error> firstFailure;
    for (int forwards = 0;; ++forwards) {
        const feed::FeedLinks links = co_await loader.findLinks(page);
        for (const QString& link : links.feeds.mid(0, linksToTry)) {
            const auto found = co_await readLinked(loader, wishForLink(wish, page.url, link));
            if (found)
                co_return found;
            firstFailure = firstFailure.value_or(found.error());
        }
        if (links.forward.isEmpty() || QUrl(links.forward) == page.url || forwards == forwardsToFollow)
            break;
        const Wish forwarded = wishForLink(wish, page.url, links.forward);
        const auto next = co_await fetchWish(loader, forwarded);
        if (!next)
            break;
        if (const auto found = co_await readFound(loader, forwarded, *next))
            co_return found;
        page = *next;
    }
    // A personal address that gives a page has lapsed, and the site's public feed is not what was asked for.
    const bool mayGuess = page.isSuccess() && !isPersonal(wish) && page.mediaType().contains("html");
    const QStringList guesses = mayGuess ? feed::usualFeedsOf(page.url) : QStringList();
    for (const QString& guess : guesses) {
        const auto found = co_await readLinked(loader, wishForLink(wish, page.url, guess));
        if (found)
            co_return found;
        if (found.failedWith(Cause::Throttled) || found.failedWith(Cause::Timeout))
            break;
    }
    co_return firstFailure.value_or(failure);
}

} // namespace

Task<Result<FoundFeed>> findFeed(FeedLoader& loader, Wish wish)
{
    const auto typed = parseTypedAddress(wish.address);
    if (!typed)
        co_return typed.error();
    wish.address = typed->address;
    if (wish.user.isEmpty()) {
        wish.user = typed->user;
        wish.password = typed->password;
    }
    if (wish.user.contains(u':'))
        co_return Error{Cause::BadInput, Tr::tr("A user name cannot contain a colon.")};

    if (const QString known = feed::knownFeedOf(QUrl(wish.address.reveal())); !known.isEmpty()) {
        wish = wishForLink(wish, wish.source, known);
        wish.isPrivate = wish.isPrivate.value_or(false);
    }

    auto page = co_await fetchWish(loader, wish);
    if (!page)
        co_return page.error();
    auto found = co_await readFound(loader, wish, *page);
    const bool bringsLogin = grantFor(wish).credential() != nullptr;
    if (found && found->loaded.isRefusal && bringsLogin)
        co_return http::statusError(*page);
    if (!found && !bringsLogin && (http::hasChallenge(*page, u"Bearer"_s) || http::hasChallenge(*page, u"DPoP"_s)))
        co_return co_await findGatedFeed(loader, wish, *page);
    if (found || found.failedWith(Cause::LoginRequired))
        co_return found;
    co_return co_await findBehindPage(loader, wish, std::move(*page), found.error());
}

access::Grant grantFor(const Wish& wish)
{
    library::FeedRecord record{
        .url = wish.address.reveal(), .hasSecretAddress = isPersonal(wish), .allowsHttp = wish.allowsHttp};
    library::FeedPreferences::setPin(record.preferences, wish.pin);
    const bool hasPassword = !wish.user.isEmpty() || !wish.password.isEmpty();
    if (!record.hasSecretAddress && !hasPassword)
        return {record, std::nullopt};

    access::Credential credential{.method = hasPassword ? library::Method::HttpBasic : library::Method::UrlToken,
                                  .user = wish.user,
                                  .password = wish.password};
    if (record.hasSecretAddress) {
        credential.address = wish.address;
        record.url = http::redact(QUrl(wish.address.reveal()));
    }
    record.access.method = credential.method;
    return {record, credential};
}

} // namespace latchkey::refresh
