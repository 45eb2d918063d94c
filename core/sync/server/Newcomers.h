#pragma once

#include "core/refresh/Refresher.h"
#include "core/refresh/Subscriber.h"
#include "core/sync/FeedIndex.h"

namespace latchkey::sync {

/// Subscribes to the addresses that a server lists, unless one turns out to lead to a feed that is here.
class Newcomers {
public:
    Newcomers(library::Library& library, refresh::FeedLoader& loader, refresh::Subscriber& subscriber,
              refresh::Refresher& refresher)
        : m_library(library), m_loader(loader), m_subscriber(subscriber), m_refresher(refresher)
    {}

    /// Each address becomes a name of its feed. Returns the feeds that are new.
    Task<QList<FeedId>> take(QStringList addresses, QUrl source, Report& report);

private:
    Task<Result<refresh::Subscription>> takeOne(QString address, QUrl source, refresh::HostTurns& turns);
    /// Zero if there is none.
    FeedId presentFeed(const QStringList& addresses);

    library::Library& m_library;
    refresh::FeedLoader& m_loader;
    refresh::Subscriber& m_subscriber;
    refresh::Refresher& m_refresher;
    QMultiHash<QString, FeedId> m_byTitle;
    /// Two addresses of one feed must not both find it missing.
    std::map<QString, Gate> m_titleTurns;
};

} // namespace latchkey::sync
