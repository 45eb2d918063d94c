#pragma once

#include "core/refresh/Refresher.h"

namespace latchkey::refresh {

/// Whether the listener has all of an item, or could have it by asking for its enclosure.
bool isUnlocked(const library::ItemRecord& item, const QDateTime& now);

/// Fetches the full content of gated items through `om:unlock`.
class Unlocker {
public:
    Unlocker(library::Library& library, access::Credentials& credentials, access::Sessions& sessions,
             http::Client& client, Refresher& refresher, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_sessions(sessions), m_client(client),
          m_refresher(refresher), m_clock(clock)
    {}

    /// Whether there is more of the item to be had, and a way to ask for it.
    bool canUnlock(const library::ItemRecord& item, const library::FeedRecord& feed) const;
    /// Does nothing unless `canUnlock`.
    Task<Result<>> unlock(library::ItemId item);

private:
    Task<Result<>> exchangeAndRefresh(access::Grant grant);
    Task<Result<>> fetchContent(access::Grant grant, library::ItemRecord item, QUrl url);

    library::Library& m_library;
    access::Credentials& m_credentials;
    access::Sessions& m_sessions;
    http::Client& m_client;
    Refresher& m_refresher;
    const Clock& m_clock;
};

} // namespace latchkey::refresh
