#pragma once

#include "core/access/Credentials.h"

namespace latchkey::refresh {

/// Removes subscriptions in two steps, so that the first can be undone.
class Removal {
public:
    Removal(library::Library& library, access::Credentials& credentials, const Clock& clock)
        : m_library(library), m_credentials(credentials), m_clock(clock)
    {}

    /// Takes the feed out of sight.
    Task<Result<>> remove(library::FeedId feed);
    Task<Result<>> restore(library::FeedId feed);

    /// Deletes the feeds that were removed at least `seconds` ago, with their downloads and keychain entries.
    /// Fails with `Cause::KeychainLocked` if only the entries are left, which go when the keychain is next open.
    Task<Result<>> purge(int seconds);

private:
    Task<Result<>> mark(library::FeedId feed, const QDateTime& time);

    library::Library& m_library;
    access::Credentials& m_credentials;
    const Clock& m_clock;
};

} // namespace latchkey::refresh
