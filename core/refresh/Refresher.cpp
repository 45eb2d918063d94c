#include "core/refresh/Refresher.h"

#include "core/http/Address.h"
#include "core/refresh/FeedStore.h"
#include "core/refresh/MembershipUpdate.h"
#include "core/refresh/Twins.h"

namespace latchkey::refresh {

using library::FeedId;
using library::FeedRecord;
using library::Tables;

namespace {

bool isSameFeed(const Tables& tables, const FeedRecord& record, const PreparedFeed& prepared)
{
    if (!prepared.loaded->feed || prepared.loaded->feed->title == record.title)
        return true;
    QSet<qint64> keys;
    for (const library::KnownItem& item : tables.items.known(record.id))
        keys += {item.keys.guid, item.keys.title};
    keys.remove(0);
    return std::any_of(prepared.items.begin(), prepared.items.end(), [&](const auto& item) {
        return keys.contains(item->keys.guid) || keys.contains(item->keys.title);
    });
}

/// Returns the subscription that has the new address already, if there is one.
FeedId adoptMove(Tables& tables, FeedRecord& record, const PreparedFeed& prepared)
{
    const LoadedFeed& loaded = *prepared.loaded;
    if (loaded.movedTo.isEmpty() || !mayMove(record, loaded.movedTo) || !isSameFeed(tables, record, prepared))
        return 0;
    const QString address = loaded.movedTo.toString(QUrl::FullyEncoded);
    if (moveFeed(tables, record, address))
        return 0;
    // Removing one of two subscriptions must not remove the show on other devices.
    tables.feedFields.addName(record.id, library::feedNameOf(address));
    const auto other =
        tables.feeds.find(tables.feeds.withAddressKey(addressKey(tables.settings.installationId(), Secret(address))));
    return other && !other->isPrivate() ? other->id : 0;
}

/// A failure of the connection says something of the host only if others answered at that time.
bool countsAgainstHost(const Error& error, bool hasNetwork, bool isPrivate)
{
    const bool isAnswer = error.cause == Cause::Server || error.cause == Cause::NotFound ||
                          (error.cause == Cause::LoginRequired && !isPrivate);
    return isAnswer ||
           (hasNetwork &&
            QList{Cause::Unreachable, Cause::Timeout, Cause::Certificate, Cause::NotAFeed}.contains(error.cause));
}

QList<FeedId> livingFeeds(const Tables& tables)
{
    QList<FeedId> ids;
    for (const FeedRecord& feed : tables.feeds.all()) {
        if (!feed.gone && !isLeftToAccount(feed))
            ids.append(feed.id);
    }
    return ids;
}

/// A server passes on too little of a podcast, and nothing of a membership. Of any other feed that it serves, only the
/// description is taken from here.
bool needsOwnFetching(Tables& tables, FeedRecord& record, const Result<PreparedFeed>& prepared)
{
    const auto feed = prepared ? prepared->loaded->feed : std::nullopt;
    const auto isEpisode = [](const auto& incoming) { return incoming->item.isPlayable(); };
    if (record.isPrivate() || (feed && (std::ranges::any_of(prepared->items, isEpisode) ||
                                        !feed->membership.isEmpty() || !feed->podPass.identifyUrl.isEmpty()))) {
        record.account.isServed = false;
        tables.account.setTies(record.id, record.account);
        return true;
    }
    const QList passing{Cause::Unreachable, Cause::Timeout, Cause::Throttled, Cause::Server, Cause::NotAFeed};
    if (!prepared && passing.contains(prepared.error().cause))
        return false;
    if (feed)
        std::tie(record.description, record.author, record.image) =
            std::tie(feed->description, feed->author, feed->image);
    record.validators = library::Validators::ofUnknownBody();
    tables.feeds.update(record);
    return false;
}

bool waitsForLogin(const FeedRecord& feed)
{
    return !feed.isLoggedIn() &&
           (feed.hasSecretAddress || (feed.access.method == library::Method::HttpBasic && !feed.membership.exists()));
}

} // namespace

Task<Result<int>> Refresher::refresh(FeedId feed, Mode mode)
{
    const Gate::Permit counted = countAsPending();
    const Gate::Permit turn = co_await m_turns[feed].enter();
    const auto record = m_library.feed(feed);
    if (!record)
        co_return library::unknownFeedError(feed);
    auto loaded = co_await load(*record, mode);
    const bool isLapsed = loaded && loaded->loaded->isRefusal && record->isLoggedIn();
    const auto added = co_await store(*record, std::move(loaded));
    if (added)
        co_await refreshMembership(feed);
    co_return isLapsed ? lapsedError() : added;
}

Task<> Refresher::refreshMembership(FeedId feed, bool evenIfFresh)
{
    const auto record = m_library.feed(feed);
    if (record && record->membership.exists())
        co_await updateMembership(m_library, m_credentials, m_loader.client(), *record, m_clock.now(), evenIfFresh);
}

Task<QList<Refresher::Outcome>> Refresher::refreshAll()
{
    const Gate::Permit counted = countAsPending();
    const auto feeds = co_await m_library.readAtLength(&livingFeeds);
    if (!feeds)
        co_return QList{Outcome{0, feeds.error()}};
    co_return co_await refreshEach(*feeds);
}

Task<QList<Refresher::Outcome>> Refresher::refreshEach(QList<FeedId> feeds)
{
    constexpr qsizetype feedsBetweenEvents = 100;
    const Gate::Permit counted = countAsPending();
    HostTurns turns;
    std::vector<std::pair<QUrl, Task<Outcome>>> running(size_t(feeds.size()));
    for (const bool isFailing : {false, true}) {
        for (qsizetype index = 0; index < feeds.size(); ++index) {
            auto& [address, task] = running[size_t(index)];
            const auto feed = address.isEmpty() ? m_library.feed(feeds.at(index)) : std::nullopt;
            // Those that keep failing are asked last, so that the others do not wait behind them.
            if (feed && !waitsForLogin(*feed) && (isFailing || feed->failures == 0)) {
                address = QUrl(feed->url);
                task = refreshInTurn(feed->id, address, turns);
            }
            if (feed && (index + 1) % feedsBetweenEvents == 0)
                co_await delay(std::chrono::milliseconds(1));
        }
    }
    QList<Outcome> outcomes;
    QList<QUrl> addresses;
    for (const auto& [address, task] : running) {
        if (address.isEmpty())
            continue;
        outcomes.append(co_await task);
        addresses.append(address);
    }
    co_await countFailures(outcomes, addresses);
    co_return outcomes;
}

Task<> Refresher::countFailures(QList<Outcome> outcomes, QList<QUrl> addresses)
{
    bool hasNetwork = false;
    for (qsizetype index = 0; index < outcomes.size(); ++index)
        hasNetwork = hasNetwork || (outcomes[index].added && !http::isLoopback(addresses[index]));
    QList<FeedId> failing;
    for (qsizetype index = 0; index < outcomes.size(); ++index) {
        const auto& [feed, added] = outcomes[index];
        if (!added && countsAgainstHost(added.error(), hasNetwork || http::isLoopback(addresses[index]),
                                        m_library.feed(feed).value_or(FeedRecord()).isPrivate()))
            failing.append(feed);
    }
    const auto count = [failing](Tables& tables) {
        for (const FeedId feed : failing)
            tables.feeds.countFailure(feed);
    };
    if (!failing.isEmpty())
        std::ignore = co_await m_library.write(count);
}

Task<Refresher::Outcome> Refresher::refreshInTurn(FeedId feed, QUrl address, HostTurns& turns)
{
    Gate::Permit waiting = countAsPending();
    const Gate::Permit turn = co_await turns.enter(address);
    // It may have been merged into another meanwhile.
    if (!m_library.read([feed](const Tables& tables) { return tables.feeds.isPresent(feed); }))
        co_return Outcome{feed};
    const Task<Result<int>> refreshing = refresh(feed);
    waiting.reset();
    const Result<int> added = co_await refreshing;
    co_return Outcome{feed, added};
}

Task<Result<PreparedFeed>> Refresher::load(FeedRecord record, Mode mode)
{
    const auto grant = co_await m_credentials.grantFor(record);
    if (!grant)
        co_return grant.error();
    library::Validators known = record.validators;
    if (mode == Mode::Unconditional)
        known = {.bodyHash = known.bodyHash, .shortfall = known.shortfall};
    else if (mode == Mode::Retry && !record.error.isEmpty())
        known = {};
    auto loaded = co_await m_loader.load(*grant, known);
    // What is known of the feed was said by its old host, so the new one has to be read before it takes that over.
    if (const QUrl target = loaded && !loaded->loaded->feed ? loaded->loaded->movedTo : QUrl();
        !target.isEmpty() && mayMove(record, target) && !http::isWithinOrigin(QUrl(record.url), target)) {
        known = known.forgettingBody();
        loaded = co_await m_loader.load(*grant, known);
    }
    if (loaded && loaded->loaded->feed)
        co_await followMove(record, *loaded);
    co_return loaded;
}

Task<> Refresher::followMove(FeedRecord record, PreparedFeed& prepared)
{
    const QUrl target(prepared.loaded->feed->newUrl);
    if (target.isEmpty() || !mayMove(record, target))
        co_return;
    const access::Grant current(record, std::nullopt);
    const library::Validators none;
    const http::Request request = current.pageRequest(target);
    auto moved = co_await m_loader.fetchAndParse(request, none);
    if (!moved)
        co_return;
    moved->movedTo = target;
    PreparedFeed successor = co_await m_loader.prepare(std::move(*moved), current);
    if (m_library.read([&](const Tables& tables) { return isSameFeed(tables, record, successor); }))
        prepared = std::move(successor);
}

Task<Result<int>> Refresher::store(FeedRecord fetched, Result<PreparedFeed> loaded)
{
    const std::optional<Error> failure = loaded ? std::nullopt : std::optional(loaded.error());
    auto change = [fetched, loaded = std::move(loaded), now = m_clock.now()](Tables& tables) {
        // A login or logout may have overtaken this fetch, whose result then belongs to someone else.
        auto record = tables.feeds.find(fetched.id);
        if (!record || record->credential != fetched.credential)
            return 0;
        if (record->account.isServed && !needsOwnFetching(tables, *record, loaded))
            return 0;
        if (!loaded) {
            storeFailure(tables, *record, loaded.error(), now);
            return 0;
        }
        const FeedId twin = adoptMove(tables, *record, *loaded);
        const int count = storeFeed(tables, *record, *loaded, now);
        if (twin != 0)
            mergeFeeds(tables, record->id, twin);
        else if (loaded->loaded->feed)
            mergeWithTwin(tables, *record);
        return count;
    };
    const auto added = co_await m_library.write(std::move(change));
    if (failure)
        co_return *failure;
    co_return added;
}

Gate::Permit Refresher::countAsPending()
{
    // Queued, since the count also falls when a task is destroyed along with whoever is listening.
    const auto count = [this](int step) {
        m_pending += step;
        QMetaObject::invokeMethod(this, &Refresher::pendingChanged, Qt::QueuedConnection);
    };
    count(1);
    return {this, [count](void*) { count(-1); }};
}

} // namespace latchkey::refresh
