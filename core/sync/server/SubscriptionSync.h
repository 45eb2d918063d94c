#pragma once

#include "core/sync/Merge.h"
#include "core/sync/server/Newcomers.h"
#include "core/sync/server/Server.h"
#include "core/sync/server/ServerState.h"

namespace latchkey::sync {

/// One exchange of subscriptions. It compares the server's whole list with the one that it saw last, and knows a feed
/// by any address that it has had, so a move is neither sent nor taken for a removal.
class SubscriptionSync {
public:
    SubscriptionSync(library::Library& library, Server& server, ServerState& state, Newcomers& newcomers,
                     Report& report);

    /// `listing` is all that the server has. Returns the address by which it knows each public feed.
    Task<Result<QHash<FeedId, QString>>> run(SubscriptionChanges listing);

private:
    struct Entry {
        FeedId id = 0;
        QList<FeedName> names;
        /// Empty for a personal one.
        QString address;
        Stamped<QJsonValue> subscribed;
        /// No installation has told the server of its last change.
        bool isPending = false;
    };

    QList<Entry> entries() const;
    /// Those of the addresses that are one of the feed's.
    static QStringList among(const QMultiHash<FeedName, QString>& addresses, const Entry& entry);
    /// The server does not say when a change was made, but it says whether that was after ours.
    Task<Result<bool>> isOverruled(Entry entry);
    bool wasRemoved(const Entry& entry) const;

    Task<Result<>> takeAdditions();
    Task<Result<>> takeRemovalsAndSend();
    Task<Result<>> send(QStringList added, QStringList removed);
    /// Gives the feed the state that the server has, unless the listener has just changed it.
    Task<Result<>> follow(Entry entry, bool isSubscribed);
    QHash<FeedId, QString> serverAddresses() const;

    library::Library& m_library;
    Server& m_server;
    ServerState& m_state;
    Newcomers& m_newcomers;
    Report& m_report;
    const QString m_account;
    bool m_isFirst = false;
    qint64 m_time = 0;
    QMultiHash<FeedName, QString> m_listed;
    QStringList m_unlisted;
    /// Since the last run.
    QMultiHash<FeedName, QString> m_added;
    QMultiHash<FeedName, QString> m_removed;
};

} // namespace latchkey::sync
