#pragma once

#include "core/refresh/Subscriber.h"
#include "core/sync/Report.h"
#include "core/sync/account/ReaderApi.h"

namespace latchkey::sync {

/// Whether the feed may be on the server: nothing of a gated one goes there.
bool mayJoinAccount(const library::FeedRecord& feed);

/// Brings subscriptions, names and folders into step, by what each side has changed since they last agreed. Where both
/// have, the change made here counts as the later one: the server does not say when its own was made.
class AccountFeeds {
public:
    AccountFeeds(library::Library& library, refresh::Subscriber& subscriber, ReaderApi& api, Report& report)
        : m_library(library), m_subscriber(subscriber), m_api(api), m_report(report)
    {}

    Task<Result<>> run(QList<RemoteFeed> listed);

private:
    /// They stay here as local feeds.
    Task<Result<>> releaseArchived(QList<RemoteFeed> listed);
    /// A refusal of one change is a warning, and the change stays owed.
    Result<> excuse(const Result<>& outcome, const QString& title);
    Task<Result<>> sendSubscriptions(QList<library::FeedRecord> feeds, QHash<QString, library::FeedId>& streams);

    library::Library& m_library;
    refresh::Subscriber& m_subscriber;
    ReaderApi& m_api;
    Report& m_report;
};

/// The known subscriptions that are listed under the same id and address.
QList<library::AccountFeed> survivorsAmong(const QList<library::AccountFeed>& known, const QList<RemoteFeed>& listed);

} // namespace latchkey::sync
