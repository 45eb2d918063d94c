#include "core/sync/server/SubscriptionSync.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/crypto/Bytes.h"

namespace latchkey::sync {

using library::feedNameOf;
using library::Tables;

namespace {

/// The account that has had the change of `subscribed` with the same stamp. It keeps an installation that hears of
/// the change through the folder from sending it again, when the phone may have reversed it.
const QString deliveredField = u"delivered"_s;

QMultiHash<FeedName, QString> byName(const QStringList& addresses)
{
    QMultiHash<FeedName, QString> named;
    for (const QString& address : addresses)
        named.insert(feedNameOf(address), address);
    return named;
}

void markPending(Tables& tables, FeedId id, bool isSubscribed, Stamp stamp)
{
    tables.feedFields.put(id, library::fields::subscribed, {isSubscribed, stamp}, library::allChannels);
}

/// Version 0.1.0 noted a move as a removal and an addition at the same time.
void takeOldChanges(Tables& tables, const QList<library::SubscriptionChange>& changes)
{
    for (const library::SubscriptionChange& change : changes) {
        const FeedName name = feedNameOf(change.url);
        FeedId id = tables.feedFields.presentFeedNamed(name);
        const auto successor =
            std::ranges::find_if(changes, [&](const auto& other) { return other.added && other.time == change.time; });
        if (change.added && id != 0) {
            markPending(tables, id, true, change.time.toMSecsSinceEpoch());
        } else if (!change.added && id == 0 && successor != changes.end()) {
            if (id = tables.feedFields.presentFeedNamed(feedNameOf(successor->url)); id != 0)
                tables.feedFields.addName(id, name);
        } else if (!change.added && id == 0) {
            id = tables.feedFields.vacantId();
            tables.feedFields.addName(id, name);
            tables.feedFields.put(id, library::fields::address, {change.url, library::weakestStamp}, {});
            markPending(tables, id, false, change.time.toMSecsSinceEpoch());
        }
    }
}

} // namespace

SubscriptionSync::SubscriptionSync(library::Library& library, Server& server, ServerState& state, Newcomers& newcomers,
                                   Report& report)
    : m_library(library), m_server(server), m_state(state), m_newcomers(newcomers), m_report(report),
      m_account(QString::number(crypto::shortDigest((server.account().user + u'@' + server.account().server).toUtf8())))
{}

Task<Result<QHash<FeedId, QString>>> SubscriptionSync::run(SubscriptionChanges listing)
{
    // A server that never forgets a removal, and has neither those nor feeds, has been emptied.
    if (m_state.isByDevice != true && listing.added.isEmpty() && listing.removed.isEmpty() && !m_state.listed.isEmpty())
        m_state = {.isByDevice = m_state.isByDevice};
    m_isFirst = m_state.subscriptionsAt == 0;
    m_time = listing.time;
    m_listed = byName(listing.added);
    m_unlisted = listing.removed;
    if (!m_isFirst) {
        const auto recent = co_await m_server.subscriptionsSince(m_state.subscriptionsAt);
        if (!recent)
            co_return recent.error();
        m_added = byName(recent->added);
        m_removed = byName(recent->removed);
    }
    const auto prepare = [isFirst = m_isFirst](Tables& tables) {
        tables.feedFields.fillIn();
        const auto old = tables.sync.takeOldSubscriptionChanges();
        isFirst ? tables.sync.startOver() : takeOldChanges(tables, old);
        reuniteFeeds(tables);
    };
    auto done = co_await m_library.write(prepare);
    if (done)
        done = co_await takeAdditions();
    if (done)
        done = co_await takeRemovalsAndSend();
    if (!done)
        co_return done.error();
    m_state.subscriptionsAt = m_time;
    m_state.listed = {m_listed.keyBegin(), m_listed.keyEnd()};
    co_return serverAddresses();
}

QList<SubscriptionSync::Entry> SubscriptionSync::entries() const
{
    return m_library.read([this](const Tables& tables) {
        const QList<FeedId> unsent = tables.feedFields.unsent(library::ToServer, library::fields::subscribed);
        QList<Entry> found;
        for (const FeedId id : FeedIndex(tables).all()) {
            const library::FeedFields all = tables.feedFields.of(id);
            const QString address = all[library::fields::address].value.toString();
            Entry entry{id, tables.feedFields.namesOf(id), QUrl(address).toString(QUrl::FullyEncoded),
                        all[library::fields::subscribed]};
            const bool isOfAccount = all[deliveredField].value == m_account;
            const bool isDelivered = isOfAccount && all[deliveredField].stamp >= entry.subscribed.stamp;
            // A first run sends no removal, unless other installations have already been syncing this feed.
            entry.isPending = m_isFirst ? entry.subscribed.value.toBool() || (isOfAccount && !isDelivered)
                                        : unsent.contains(id) && !isDelivered;
            found.append(entry);
        }
        return found;
    });
}

QStringList SubscriptionSync::among(const QMultiHash<FeedName, QString>& addresses, const Entry& entry)
{
    QStringList found;
    for (const FeedName name : entry.names)
        found += addresses.values(name);
    return found;
}

Task<Result<bool>> SubscriptionSync::isOverruled(Entry entry)
{
    const qint64 since = std::max(library::secondOf(entry.subscribed.stamp), m_state.subscriptionsAt) + 1;
    if (since > m_time)
        co_return false;
    const auto later = co_await m_server.subscriptionsSince(since);
    if (!later)
        co_return later.error();
    co_return !among(byName(entry.subscribed.value.toBool() ? later->removed : later->added), entry).isEmpty();
}

bool SubscriptionSync::wasRemoved(const Entry& entry) const
{
    const auto isNew = [this](FeedName name) { return m_listed.contains(name) && !m_state.listed.contains(name); };
    // Some apps send a move as a removal and an addition.
    if (m_isFirst || std::ranges::any_of(entry.names, isNew) || !among(m_added, entry).isEmpty())
        return false;
    const QStringList removed = among(m_removed, entry);
    // AntennaPod follows a move in silence, so the earlier address stays listed when it removes the show.
    if (!among(m_listed, entry).isEmpty())
        return removed.contains(entry.address);
    if (!removed.isEmpty())
        return true;
    if (std::ranges::none_of(entry.names, [this](FeedName name) { return m_state.listed.contains(name); }))
        return false;
    if (m_state.isByDevice != true)
        return std::ranges::any_of(m_unlisted,
                                   [&](const QString& url) { return entry.names.contains(feedNameOf(url)); });
    // gpodder.net may also list a show under another address all at once, which is then new without having been added.
    return std::none_of(m_listed.keyBegin(), m_listed.keyEnd(),
                        [&](FeedName name) { return isNew(name) && !m_added.contains(name); });
}

Task<Result<>> SubscriptionSync::takeAdditions()
{
    QHash<FeedName, Entry> known;
    for (const Entry& entry : entries()) {
        for (const FeedName name : entry.names)
            known.insert(name, entry);
    }
    QStringList wanted;
    for (const FeedName name : m_listed.uniqueKeys()) {
        const Entry entry = known.value(name);
        // On gpodder.net, a removal and an addition since the last run cancel out.
        const bool mayBeNew = !m_state.listed.contains(name) || m_added.contains(name) || entry.isPending;
        if (!mayBeNew || entry.subscribed.value.toBool())
            continue;
        Result<bool> wins = true;
        if (entry.isPending)
            wins = co_await isOverruled(entry);
        if (!wins)
            co_return wins.error();
        if (!*wins)
            continue;
        if (!m_library.feed(entry.id))
            wanted.append(m_listed.value(name));
        else if (const auto followed = co_await follow(entry, true); !followed)
            co_return followed;
    }
    const QList<FeedId> added = co_await m_newcomers.take(wanted, QUrl(m_server.account().server), m_report);
    // They were added at some time since the last run, and anything that the listener has done since then counts more.
    const auto backdate = [added, account = m_account, since = m_state.subscriptionsAt * 1000, known](Tables& tables) {
        for (const FeedId id : added) {
            Stamp stamp = std::max(since, library::weakestStamp);
            for (const FeedName name : tables.feedFields.namesOf(id))
                stamp = library::stampAfter(known.value(name).subscribed.stamp, stamp);
            tables.feedFields.put(id, library::fields::subscribed, {true, stamp}, library::folderChannels);
            tables.feedFields.put(id, deliveredField, {account, stamp}, library::folderChannels);
        }
        reuniteFeeds(tables);
    };
    co_return co_await m_library.write(backdate);
}

Task<Result<>> SubscriptionSync::takeRemovalsAndSend()
{
    QStringList added;
    QStringList removed;
    QList<Entry> settled;
    QSet<FeedId> delivered;
    int count = 0;
    for (const Entry& entry : entries()) {
        const bool isSubscribed = entry.subscribed.value.toBool();
        Result<bool> goes = isSubscribed && wasRemoved(entry);
        if (*goes && entry.isPending)
            goes = co_await isOverruled(entry);
        if (!goes)
            co_return goes.error();
        if (*goes) {
            if (const auto followed = co_await follow(entry, false); !followed)
                co_return followed;
            continue;
        }
        settled.append(entry);
        const QStringList listed = among(m_listed, entry);
        const bool differs = isSubscribed ? listed.isEmpty() || m_unlisted.contains(entry.address) : !listed.isEmpty();
        if (!entry.isPending || entry.address.isEmpty())
            continue;
        if (differs || isSubscribed)
            delivered.insert(entry.id);
        if (!differs)
            continue;
        // The phone may have either address.
        isSubscribed ? added << entry.address : removed << listed << entry.address;
        ++count;
    }
    added.removeDuplicates();
    removed.removeDuplicates();
    if (const auto sent = co_await send(added, removed); !sent)
        co_return sent;
    m_report.sent += count;
    const auto settle = [settled, delivered, account = m_account](Tables& tables) {
        for (const Entry& entry : settled) {
            tables.feedFields.noteSentToServer(entry.id, entry.subscribed.stamp);
            if (delivered.contains(entry.id))
                tables.feedFields.put(entry.id, deliveredField, {account, entry.subscribed.stamp},
                                      library::folderChannels);
        }
    };
    co_return co_await m_library.write(settle);
}

Task<Result<>> SubscriptionSync::send(QStringList added, QStringList removed)
{
    if (added.isEmpty() && removed.isEmpty())
        co_return Done();
    const auto answer = co_await m_server.sendSubscriptions(added, removed);
    if (!answer)
        co_return answer.error();
    m_time = json::number(*answer, {"timestamp"}).value_or(m_time);
    for (const QString& address : std::as_const(removed))
        m_listed.remove(feedNameOf(address));
    QHash<QString, QString> rewritten;
    for (const QJsonValue& pair : json::list(*answer, {"update_urls"}))
        rewritten.insert(pair[0].toString(), pair[1].toString());
    QMultiHash<FeedName, QString> confirmed;
    if (m_state.isByDevice == true) {
        const auto listing = co_await m_server.subscriptionsSince(0);
        if (!listing)
            co_return listing.error();
        confirmed = byName(listing->added);
    }
    for (const QString& address : std::as_const(added)) {
        const QString spelled = rewritten.value(address, address);
        if (!spelled.isEmpty() && (m_state.isByDevice != true || confirmed.contains(feedNameOf(spelled))))
            m_listed.insert(feedNameOf(spelled), spelled);
    }
    const auto learn = [rewritten](Tables& tables) {
        for (auto pair = rewritten.begin(); pair != rewritten.end(); ++pair) {
            if (const FeedId id = tables.feedFields.presentFeedNamed(feedNameOf(pair.key()));
                id != 0 && !pair->isEmpty())
                tables.feedFields.addName(id, feedNameOf(*pair));
        }
    };
    co_return co_await m_library.write(learn);
}

Task<Result<>> SubscriptionSync::follow(Entry entry, bool isSubscribed)
{
    const auto change = [entry, isSubscribed, account = m_account, since = m_state.subscriptionsAt](Tables& tables) {
        Report report;
        const auto feed = tables.feeds.find(entry.id);
        if (!feed || tables.feedFields.of(entry.id).value(library::fields::subscribed) != entry.subscribed)
            return report;
        if (!isSubscribed)
            removeFeed(tables, *feed, false, report);
        const Stamp stamp = library::stampAfter(entry.subscribed.stamp, since * 1000);
        // A feed that stays for its login stays on the other machines too.
        tables.feedFields.put(entry.id, library::fields::subscribed, {tables.feeds.isPresent(entry.id), stamp},
                              library::folderChannels);
        tables.feedFields.put(entry.id, deliveredField, {account, stamp}, library::folderChannels);
        return report;
    };
    const auto followed = co_await m_library.write(change);
    if (!followed)
        co_return followed.error();
    m_report += *followed;
    co_return Done();
}

QHash<FeedId, QString> SubscriptionSync::serverAddresses() const
{
    QHash<FeedId, QString> addresses;
    for (const Entry& entry : entries()) {
        const QStringList listed = among(m_listed, entry);
        if (!entry.subscribed.value.toBool() || entry.address.isEmpty())
            continue;
        // oPodSync subscribes to whatever an action names, and gpodder.net would rewrite its own spelling again.
        if (m_state.isByDevice == true ? listed.isEmpty() || m_listed.contains(feedNameOf(entry.address))
                                       : listed.contains(entry.address))
            addresses.insert(entry.id, entry.address);
        else if (!listed.isEmpty())
            addresses.insert(entry.id, listed.first());
    }
    return addresses;
}

} // namespace latchkey::sync
