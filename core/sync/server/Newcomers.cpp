#include "core/sync/server/Newcomers.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::sync {

Task<QList<FeedId>> Newcomers::take(QStringList addresses, QUrl source, Report& report)
{
    addresses.removeIf([&](const QString& address) { return !http::mayLeadTo(source, QUrl(address)); });
    m_byTitle.clear();
    if (!addresses.isEmpty()) {
        for (const auto& feed :
             m_library.read([](const library::Tables& tables) { return tables.feeds.summaries({}); }))
            m_byTitle.insert(feed.title, feed.id);
    }
    refresh::HostTurns turns;
    std::vector<Task<Result<refresh::Subscription>>> taking;
    for (const QString& address : std::as_const(addresses))
        taking.push_back(takeOne(address, source, turns));
    QList<FeedId> added;
    for (qsizetype index = 0; index < addresses.size(); ++index) {
        const auto subscription = co_await taking[size_t(index)];
        if (!subscription)
            report.warnings << Tr::tr("%1: %2").arg(QUrl(addresses[index]).host(), subscription.error().message);
        else if (subscription->isNew)
            added.append(subscription->feed);
    }
    report.added += int(added.size());
    co_return added;
}

Task<Result<refresh::Subscription>> Newcomers::takeOne(QString address, QUrl source, refresh::HostTurns& turns)
{
    const Gate::Permit turn = co_await turns.enter(QUrl(address));
    const refresh::Wish wish{.address = Secret(address), .source = source};
    QStringList addresses{address};
    Gate::Permit titleTurn;
    Result<refresh::Subscription> subscription = refresh::Subscription{presentFeed(addresses)};
    if (subscription->feed == 0) {
        auto found = co_await refresh::findFeed(m_loader, wish);
        if (found) {
            const QString title = found->loaded.feed->title;
            titleTurn = co_await m_titleTurns[title].enter();
            // One of these may have moved to this address since it was last fetched.
            std::ignore = co_await m_refresher.refreshEach(m_byTitle.values(title));
            addresses << found->wish.address.reveal() << found->loaded.movedTo.toString();
            if (m_byTitle.contains(title))
                addresses << found->loaded.feed->newUrl;
            addresses.removeAll(QString());
            subscription->feed = presentFeed(addresses);
        }
        if (subscription->feed == 0 && found)
            subscription = co_await m_subscriber.subscribe(std::move(*found));
        else if (subscription->feed == 0)
            subscription = co_await m_subscriber.subscribeOrKeep(wish, QString());
    }
    if (!subscription)
        co_return subscription;
    const auto name = [feed = subscription->feed, addresses](library::Tables& tables) {
        for (const QString& each : addresses)
            tables.feedFields.addName(feed, library::feedNameOf(each));
    };
    if (const auto named = co_await m_library.write(name); !named)
        co_return named.error();
    co_return subscription;
}

FeedId Newcomers::presentFeed(const QStringList& addresses)
{
    for (const QString& address : addresses) {
        const FeedId exact = m_subscriber.find(Secret(address));
        const FeedId found = m_library.read([&](const library::Tables& tables) {
            return tables.feeds.isPresent(exact) ? exact
                                                 : tables.feedFields.presentFeedNamed(library::feedNameOf(address));
        });
        if (found != 0)
            return found;
    }
    return 0;
}

} // namespace latchkey::sync
