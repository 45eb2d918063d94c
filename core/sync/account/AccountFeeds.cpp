#include "core/sync/account/AccountFeeds.h"

#include "core/access/PersonalAddress.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/refresh/FeedStore.h"

namespace latchkey::sync {

using library::AccountFeed;
using library::FeedId;
using library::FeedRecord;
using library::Tables;

namespace {

bool isPersonalAddress(const QString& address)
{
    return !QUrl(address).userInfo().isEmpty() || access::looksPersonal(Secret(address));
}

/// What the server has to be told.
struct FeedErrands {
    struct Edit {
        RemoteFeed remote;
        AccountFeed agreed;
        std::optional<QString> title;
        std::optional<QString> label;
    };

    Report report;
    QList<AccountFeed> unsubscribing;
    QList<FeedRecord> subscribing;
    QList<Edit> edits;
    /// These are followed from here, with their addresses in the keychain.
    QList<RemoteFeed> personal;
};

class FeedComparison {
public:
    FeedComparison(Tables& tables, QUrl server) : m_tables(tables), m_server(std::move(server))
    {
        for (const FeedRecord& feed : tables.feeds.all()) {
            if (!feed.hasSecretAddress)
                m_byName.insert(library::feedNameOf(feed.url), feed.id);
        }
    }

    /// `subscribed` has the feeds that were just sent, whose addresses the server may spell differently.
    FeedErrands run(const QList<RemoteFeed>& listed, const QHash<QString, FeedId>& subscribed)
    {
        QHash<QString, AccountFeed> known;
        for (const AccountFeed& link : m_tables.account.feeds())
            known.insert(link.stream, link);
        for (const AccountFeed& link : survivorsAmong(known.values(), listed))
            m_held.insert(link.feed);
        for (const RemoteFeed& remote : listed)
            known.contains(remote.stream) ? compare(remote, known.take(remote.stream))
                                          : link(remote, subscribed.value(remote.stream));
        for (const AccountFeed& gone : std::as_const(known))
            takeRemoval(gone);
        for (const FeedRecord& feed : m_tables.feeds.all()) {
            if (feed.account.isWanted && !m_linked.contains(feed.id))
                mayJoinAccount(feed) ? m_errands.subscribing.append(feed) : m_tables.account.setTies(feed.id, {});
            else if (!feed.account.isWanted && feed.account.isOwned)
                makeLocal(feed.id);
        }
        m_tables.changes.unsent.setFlag(library::ToAccount, false);
        return m_errands;
    }

private:
    void link(const RemoteFeed& remote, FeedId subscribed)
    {
        const library::FeedName name = library::feedNameOf(remote.url);
        auto feed = m_tables.feeds.find(
            subscribed != 0 ? subscribed : m_byName.value(name, m_tables.feedFields.presentFeedNamed(name)));
        if (!feed && isPersonalAddress(remote.url))
            return m_errands.personal.append(remote);
        if (!feed && http::mayLeadTo(m_server, QUrl(remote.url)))
            feed = make(remote);
        else if (!feed)
            m_errands.report.warnings
                << Tr::tr("“%1” is left out, because its address is on the server's own machine.").arg(remote.title);
        // A second subscription to one feed would bring each article twice.
        if (!feed || feed->isPrivate() || m_held.contains(feed->id))
            return m_tables.account.put(AccountFeed{remote.stream, name});
        m_held.insert(feed->id);

        feed->account.isWanted = true;
        m_tables.account.setTies(feed->id, feed->account);
        // Neither side loses a name or a folder to one that has none.
        compare(remote,
                {remote.stream, name, feed->id, feed->chosen().name.isEmpty() ? feed->title : remote.title,
                 remote.label.isEmpty() || subscribed != 0 ? remote.label : feed->folder.join(u'/')},
                true);
    }

    void makeLocal(FeedId feed)
    {
        m_tables.account.setTies(feed, {});
        m_tables.feedFields.noteSubscribed(feed, true);
    }

    FeedRecord make(const RemoteFeed& remote)
    {
        FeedRecord feed =
            refresh::makeFeed(m_tables, refresh::addressKey(m_tables.settings.installationId(), Secret(remote.url)));
        if (feed.url.isEmpty()) {
            feed.account = {true, true, true};
            m_tables.account.setTies(feed.id, feed.account);
            feed.url = remote.url;
            feed.link = remote.site;
            feed.title = QUrl(remote.url).host();
            m_tables.feeds.update(feed);
        }
        m_byName.insert(library::feedNameOf(remote.url), feed.id);
        ++m_errands.report.added;
        return feed;
    }

    void compare(const RemoteFeed& remote, const AccountFeed& before, bool isNew = false)
    {
        AccountFeed agreed = before;
        agreed.name = library::feedNameOf(remote.url);
        auto feed = m_tables.feeds.find(before.feed);
        if (feed && feed->isPrivate()) {
            // The server keeps the public address that it had, and hears no more of it.
            m_tables.account.remove(before);
            m_tables.account.setTies(feed->id, {});
            return m_tables.account.put(AccountFeed{remote.stream, agreed.name});
        }
        // One that was left alone takes over when its feed wants a subscription and has no other.
        if (const auto again = m_tables.feeds.find(m_byName.value(agreed.name));
            !feed && again && again->account.isWanted &&
            (before.feed != 0 || (mayJoinAccount(*again) && !m_held.contains(again->id)))) {
            if (before.feed == 0)
                m_tables.account.forgetEntriesLeftAlone();
            m_tables.account.remove(before);
            return link(remote, 0);
        }
        if (feed && agreed.name != before.name && http::mayLeadTo(m_server, QUrl(remote.url)) &&
            refresh::mayMove(*feed, QUrl(remote.url)) && refresh::moveFeed(m_tables, *feed, remote.url))
            m_tables.feeds.update(*feed);
        if (before.feed != 0 && (!feed || !feed->account.isWanted))
            return m_errands.unsubscribing.append(before);
        if (feed)
            compareChoices(remote, *feed, agreed, isNew);
        if (agreed != before || isNew)
            m_tables.account.put(agreed);
    }

    void compareChoices(const RemoteFeed& remote, FeedRecord& feed, AccountFeed& agreed, bool isNew)
    {
        FeedErrands::Edit edit{remote};
        bool isTaken = false;
        // The first of two subscriptions that are one feed here speaks for both.
        const bool speaks = !m_linked.contains(feed.id);
        m_linked.insert(feed.id);
        if (const QString name = feed.chosen().name; !name.isEmpty() && name != agreed.title && name != remote.title) {
            edit.title = name;
        } else if (std::exchange(agreed.title, remote.title) != remote.title && remote.title != feed.title &&
                   !remote.title.isEmpty()) {
            feed.preferences[u"name"] = feed.title = remote.title;
            isTaken = true;
        }
        if (const QString label = feed.folder.join(u'/'); label != agreed.label && label != remote.label) {
            edit.label = label;
        } else if (std::exchange(agreed.label, remote.label) != remote.label && remote.label != label) {
            feed.folder = remote.label.split(u'/', Qt::SkipEmptyParts);
            isTaken = true;
        }
        if (isTaken && speaks) {
            m_tables.feeds.update(feed);
            m_tables.changes.itemLists.insert(feed.id);
            m_errands.report.others += isNew ? 0 : 1;
        }
        edit.agreed = agreed;
        if ((edit.title || edit.label) && speaks)
            m_errands.edits.append(edit);
    }

    void takeRemoval(const AccountFeed& gone)
    {
        m_tables.account.remove(gone);
        const auto feed = m_tables.feeds.find(gone.feed);
        if (!feed || m_linked.contains(feed->id))
            return;
        // As the account's own, its removal goes through no other sync: another machine may have made it a local feed.
        const bool goes = feed->account.isWanted && !feed->isGated();
        m_tables.account.setTies(feed->id, {.isOwned = goes || feed->account.isOwned});
        if (goes) {
            m_tables.feeds.setRemoved(feed->id, m_tables.changes.time);
            ++m_errands.report.removed;
        }
    }

    Tables& m_tables;
    QUrl m_server;
    QHash<library::FeedName, FeedId> m_byName;
    /// Those that have a subscription, and those whose subscription has been compared.
    QSet<FeedId> m_held;
    QSet<FeedId> m_linked;
    FeedErrands m_errands;
};

} // namespace

bool mayJoinAccount(const FeedRecord& feed)
{
    return !feed.isGated() && !feed.isInternal;
}

QList<AccountFeed> survivorsAmong(const QList<AccountFeed>& known, const QList<RemoteFeed>& listed)
{
    QHash<QString, library::FeedName> names;
    for (const RemoteFeed& remote : listed)
        names.insert(remote.stream, library::feedNameOf(remote.url));
    QList<AccountFeed> survivors = known;
    survivors.removeIf([&](const AccountFeed& link) { return names.value(link.stream) != link.name; });
    return survivors;
}

Result<> AccountFeeds::excuse(const Result<>& outcome, const QString& title)
{
    if (outcome)
        ++m_report.sent;
    else if (outcome.failedWith(Cause::Server) || outcome.failedWith(Cause::NotFound) ||
             outcome.failedWith(Cause::Timeout))
        m_report.warnings << Tr::tr("%1: %2").arg(title, outcome.error().message);
    else
        return outcome;
    return Done();
}

Task<Result<>> AccountFeeds::sendSubscriptions(QList<FeedRecord> feeds, QHash<QString, FeedId>& streams)
{
    for (const FeedRecord& feed : std::as_const(feeds)) {
        const auto stream = co_await m_api.subscribe(feed.url);
        if (stream)
            streams.insert(*stream, feed.id);
        if (const auto excused = excuse(stream ? Result<>(Done()) : stream.error(), feed.title); !excused)
            co_return excused;
    }
    co_return Done();
}

Task<Result<>> AccountFeeds::releaseArchived(QList<RemoteFeed> listed)
{
    QList<AccountFeed> unlisted = m_library.read([](const Tables& tables) { return tables.account.feeds(); });
    unlisted.removeIf(
        [&](const AccountFeed& link) { return std::ranges::count(listed, link.stream, &RemoteFeed::stream) > 0; });
    for (const AccountFeed& link : std::as_const(unlisted)) {
        const auto isArchived = co_await m_api.isArchived(link.stream);
        if (!isArchived)
            co_return isArchived.error();
        if (*isArchived)
            m_library.post([link](Tables& tables) { tables.account.setTies(link.feed, {}); });
    }
    co_return Done();
}

Task<Result<>> AccountFeeds::run(QList<RemoteFeed> listed)
{
    if (const auto released = co_await releaseArchived(listed); !released)
        co_return released;
    const QUrl server(m_api.login().api);
    QHash<QString, FeedId> subscribed;
    const auto compare = [&] {
        return m_library.write([listed, subscribed, server](Tables& tables) {
            return FeedComparison(tables, server).run(listed, subscribed);
        });
    };
    auto errands = co_await compare();
    if (!errands)
        co_return errands.error();
    m_report += errands->report;
    if (const auto sent = co_await sendSubscriptions(errands->subscribing, subscribed); !sent)
        co_return sent;
    if (!subscribed.isEmpty()) {
        const auto longer = co_await m_api.subscriptions();
        if (!longer)
            co_return longer.error();
        listed = *longer;
        errands = co_await compare();
        if (!errands)
            co_return errands.error();
        m_report += errands->report;
    }

    for (const AccountFeed& link : std::as_const(errands->unsubscribing)) {
        const auto done = co_await m_api.unsubscribe(link.stream);
        if (done)
            m_library.post([link](Tables& tables) { tables.account.remove(link); });
        if (const auto excused = excuse(done, link.title); !excused)
            co_return excused;
    }
    for (FeedErrands::Edit& edit : errands->edits) {
        Result<> done = Done();
        if (edit.title)
            done = co_await m_api.rename(edit.remote.stream, *edit.title);
        if (done && edit.label)
            done = co_await m_api.move(edit.remote, *edit.label);
        edit.agreed.title = edit.title.value_or(edit.agreed.title);
        edit.agreed.label = edit.label.value_or(edit.agreed.label);
        if (done)
            m_library.post([agreed = edit.agreed](Tables& tables) { tables.account.put(agreed); });
        if (const auto excused = excuse(done, edit.remote.title); !excused)
            co_return excused;
    }
    for (const RemoteFeed& remote : std::as_const(errands->personal)) {
        const refresh::Wish wish{
            .address = Secret(remote.url), .source = server, .folder = remote.label.split(u'/', Qt::SkipEmptyParts)};
        const auto added = co_await m_subscriber.subscribeOrKeep(wish, QUrl(remote.url).host());
        if (added.failedWith(Cause::KeychainLocked))
            co_return added.error();
        m_library.post([link = AccountFeed{remote.stream, library::feedNameOf(remote.url)}](Tables& tables) {
            tables.account.put(link);
        });
        m_report.added += added && added->isNew ? 1 : 0;
        m_report.warnings
            << Tr::tr("A feed from %1 has a personal address. It is fetched from here, and its marks are not synced.")
                   .arg(QUrl(remote.url).host());
    }
    // What has been posted is there for the next step.
    const auto nothing = [](Tables&) {};
    co_return co_await m_library.write(nothing);
}

} // namespace latchkey::sync
