#include "core/transfer/sync/Sync.h"

#include "core/base/Json.h"
#include "core/base/ProcessLock.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/refresh/IncomingItems.h"
#include "core/refresh/TypedAddress.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::transfer {

using library::FeedId;
using library::Progress;
using library::Tables;

namespace {

constexpr auto accountKind = access::Wallet::Kind::SyncAccount;
const QString subscriptionsMark = u"local/sync/subscriptions"_s;
const QString actionsMark = u"local/sync/actions"_s;
/// A members' episode has no public address, so it goes by its feed's and a digest of its id.
const QString standIn = u"#latchkey-"_s;

QJsonObject actionOf(const Progress& progress)
{
    const bool isSecret = secrets::isSealed(progress.enclosureUrl);
    const qint64 total = std::max<qint64>({qint64(progress.duration), qint64(progress.position) + 1});
    QJsonObject action{
        {"podcast", progress.feedUrl},
        {"episode", isSecret ? progress.feedUrl + standIn + QString::number(progress.guidKey) : progress.enclosureUrl},
        {"guid", isSecret ? QString() : progress.guid},
        {"device", SyncServer::deviceId},
        {"action", "new"},
        {"timestamp", progress.time.toUTC().toString(Qt::ISODate).chopped(1)}};
    if (progress.read || progress.position > 0) {
        action["action"] = "play";
        action["started"] = 0;
        action["position"] = progress.read && progress.position == 0 ? total : qint64(progress.position);
        action["total"] = total;
    }
    return json::withoutEmpty(action);
}

struct Taken {
    int changed = 0;
    /// The feeds that lack an episode which an action names.
    QSet<FeedId> behind;
};

Taken takeActions(Tables& tables, const QList<QJsonValue>& actions)
{
    Taken taken;
    QHash<FeedId, QHash<qint64, library::ItemId>> itemsByKey;
    const QString installation = tables.settings.installationId();
    for (const QJsonValue& action : actions) {
        const QString kind = action["action"].toString().toLower();
        const FeedId feed =
            tables.feeds.withAddressKey(refresh::addressKey(installation, Secret(action["podcast"].toString())));
        const auto position = json::number(action, {"position"}).value_or(-1);
        if (feed == 0 || !(kind == u"new" || (kind == u"play" && position >= 0)))
            continue;
        if (!itemsByKey.contains(feed)) {
            auto& items = itemsByKey[feed];
            for (const library::KnownItem& item : tables.items.known(feed)) {
                items.insert(item.keys.guid, item.id);
                items.insert(item.keys.enclosure, items.value(item.keys.enclosure, item.id));
            }
            // Other devices know a members' episode by the address in the public feed.
            for (const auto& [id, address] : tables.items.publicEnclosures(feed))
                items.insert(refresh::keysOf({.enclosure = feed::Enclosure{address}}).enclosure, id);
            items.remove(0);
        }
        const QString episode = action["episode"].toString();
        const library::ItemKeys keys =
            refresh::keysOf({.guid = action["guid"].toString(), .enclosure = feed::Enclosure{episode}});
        const auto& items = itemsByKey[feed];
        const library::ItemId item =
            items.value(episode.section(standIn, 1).toLongLong(), items.value(keys.guid, items.value(keys.enclosure)));
        const qint64 total = json::number(action, {"total"}).value_or(0);
        const bool isPlayed = kind == u"play" && total > 0 && position >= total;
        const Progress progress{.item = item,
                                .position = isPlayed || kind == u"new" ? 0 : double(position),
                                .read = isPlayed,
                                .time = json::time(action, {"timestamp"})};
        if (item == 0)
            taken.behind.insert(feed);
        else if (tables.sync.takeProgress(feed, progress))
            ++taken.changed;
    }
    return taken;
}

} // namespace

QString Sync::accountName() const
{
    const library::WalletRecord row = m_parts.wallet.of(accountKind).value(0);
    return row.entry.isEmpty() ? QString()
                               : Tr::tr("%1 at %2").arg(row.details["user"].toString(), QUrl(row.publisher).host());
}

Task<Result<>> Sync::logIn(QString server, QString user, Secret password)
{
    const auto typed = refresh::parseTypedAddress(Secret(server));
    if (!typed)
        co_return typed.error();
    SyncServer asked(m_parts.client, {access::canonicalProvider(typed->address.reveal()), user, password});
    const auto account = co_await asked.logIn();
    if (!account)
        co_return account.error();
    const QJsonObject secret{{"password", password.reveal()}};
    const library::WalletRecord row{.publisher = account->server,
                                    .details = {{"user", user}, {"nextcloud", account->isNextcloud}}};
    const auto kept = co_await m_parts.wallet.putOnly(accountKind, row, secret);
    if (!kept)
        co_return kept.error();
    const auto forget = [](Tables& tables) {
        tables.settings.set(subscriptionsMark, {});
        tables.settings.set(actionsMark, {});
    };
    co_return co_await m_parts.library.write(forget);
}

Task<Result<>> Sync::logOut()
{
    return m_parts.wallet.remove(m_parts.wallet.of(accountKind).value(0).entry);
}

Task<Result<SyncReport>> Sync::run()
{
    const Gate::Permit lock = co_await lockAcrossProcesses(m_parts.library.folder(), u"sync"_s);
    const library::WalletRecord row = m_parts.wallet.of(accountKind).value(0);
    if (row.entry.isEmpty())
        co_return Error{Cause::NotFound, Tr::tr("Sync is not set up. Log in to a gPodder or Nextcloud server first.")};
    const auto secret = co_await m_parts.wallet.reveal(row.entry);
    if (!secret)
        co_return secret.error();
    SyncServer server(m_parts.client, {row.publisher, row.details["user"].toString(),
                                       Secret((*secret)["password"].toString()), row.details["nextcloud"].toBool()});
    SyncReport report;
    auto done = co_await syncSubscriptions(server, QUrl(row.publisher), report);
    if (done)
        done = co_await receiveProgress(server, report);
    if (done)
        done = co_await sendProgress(server, report);
    if (!done)
        co_return done.error();
    co_return report;
}

Task<Result<>> Sync::syncSubscriptions(SyncServer& server, QUrl source, SyncReport& report)
{
    const QString mark = m_parts.library.setting(subscriptionsMark);
    const auto remote = co_await server.subscriptionsSince(mark.toLongLong());
    if (!remote)
        co_return remote.error();
    const auto readChanges = [isFirst = mark.isEmpty()](Tables& tables) {
        if (isFirst)
            tables.sync.startOver();
        return tables.sync.subscriptionChanges();
    };
    auto local = co_await m_parts.library.write(readChanges);
    if (!local)
        co_return local.error();

    QMap<QString, bool> theirs;
    for (const QString& url : mark.isEmpty() ? QStringList() : json::words(*remote, {"remove"}))
        theirs.insert(url, false);
    for (const QString& url : json::words(*remote, {"add"}))
        theirs.insert(url, true);
    QStringList added;
    QStringList removed;
    for (const library::SubscriptionChange& change : std::as_const(*local)) {
        if (theirs.value(change.url, change.added) != change.added) {
            // The server does not say when a change was made, but it says whether that was after ours.
            const auto later = co_await server.subscriptionsSince(change.time.toSecsSinceEpoch() + 1);
            if (!later)
                co_return later.error();
            if (json::words(*later, {change.added ? "remove" : "add"}).contains(change.url))
                continue;
        }
        theirs.remove(change.url);
        (change.added ? added : removed).append(change.url);
    }
    if (!added.isEmpty() || !removed.isEmpty()) {
        if (const auto sent = co_await server.sendSubscriptions(added, removed); !sent)
            co_return sent.error();
        report.sent += int(added.size() + removed.size());
    }
    refresh::HostTurns turns;
    std::vector<Task<>> taking;
    for (auto change = theirs.cbegin(); change != theirs.cend(); ++change)
        taking.push_back(takeSubscription(change.key(), change.value(), source, turns, report));
    for (const Task<>& task : taking)
        co_await task;
    const auto settle = [sent = *local, theirs, next = json::text(*remote, {"timestamp"})](Tables& tables) {
        for (const library::SubscriptionChange& change : sent)
            tables.sync.settleSubscription(change.url, change.added);
        for (auto change = theirs.cbegin(); change != theirs.cend(); ++change)
            tables.sync.settleSubscription(change.key(), change.value());
        tables.settings.set(subscriptionsMark, next);
    };
    co_return co_await m_parts.library.write(settle);
}

Task<> Sync::takeSubscription(QString url, bool isAdded, QUrl source, refresh::HostTurns& turns, SyncReport& report)
{
    const auto present = m_parts.library.feed(m_parts.subscriber.find(Secret(url)));
    if (!isAdded && present && present->isLoggedIn()) {
        report.warnings
            << Tr::tr("“%1” was removed on another device. It stays here, because removing it would delete its login.")
                   .arg(present->title);
    } else if (!isAdded && present) {
        const auto gone = co_await m_parts.removal.remove(present->id);
        report.removed += gone ? 1 : 0;
    } else if (isAdded && !present && http::mayLeadTo(source, QUrl(url))) {
        const Gate::Permit turn = co_await turns.enter(QUrl(url));
        const refresh::Wish wish{.address = Secret(url), .source = source};
        const auto subscription = co_await m_parts.subscriber.subscribeOrKeep(wish, {});
        if (subscription)
            report.added += subscription->isNew ? 1 : 0;
        else
            report.warnings << Tr::tr("%1: %2").arg(QUrl(url).host(), subscription.error().message);
    }
}

Task<Result<>> Sync::receiveProgress(SyncServer& server, SyncReport& report)
{
    const auto remote = co_await server.actionsSince(m_parts.library.setting(actionsMark).toLongLong());
    if (!remote)
        co_return remote.error();
    const auto take = [actions = json::list(*remote, {"actions"})](Tables& tables) {
        return takeActions(tables, actions);
    };
    auto taken = co_await m_parts.library.write(take);
    bool isComplete = true;
    if (taken && !taken->behind.isEmpty()) {
        report.positions += taken->changed;
        for (const auto& outcome : co_await m_parts.refresher.refreshEach(taken->behind.values()))
            isComplete = isComplete && (outcome.added || !isPassing(outcome.added.error()));
        taken = co_await m_parts.library.write(take);
    }
    if (!taken)
        co_return taken.error();
    report.positions += taken->changed;
    // Actions for a feed that could not be reached are asked for again next time.
    if (isComplete)
        m_parts.library.setSetting(actionsMark, json::text(*remote, {"timestamp"}));
    co_return Done();
}

Task<Result<>> Sync::sendProgress(SyncServer& server, SyncReport& report)
{
    constexpr int batchSize = 100;
    for (bool hasMore = true; hasMore;) {
        const QList<Progress> batch =
            m_parts.library.read([](const Tables& tables) { return tables.sync.unsentProgress(batchSize); });
        hasMore = batch.size() == batchSize;
        QJsonArray actions;
        for (const Progress& progress : batch)
            actions.append(actionOf(progress));
        if (actions.isEmpty())
            break;
        if (const auto sent = co_await server.sendActions(actions); !sent)
            co_return sent.error();
        const auto settle = [batch](Tables& tables) {
            for (const Progress& progress : batch)
                tables.sync.markSent(progress);
        };
        if (const auto settled = co_await m_parts.library.write(settle); !settled)
            co_return settled;
        report.sent += int(batch.size());
    }
    co_return Done();
}

} // namespace latchkey::transfer
