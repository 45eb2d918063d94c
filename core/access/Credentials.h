#pragma once

#include "core/access/Grant.h"
#include "core/base/Clock.h"
#include "core/library/Library.h"
#include "core/secrets/Secrets.h"

namespace latchkey::access {

/// Keeps subscriptions' credentials in the keychain, in step with the library.
///
/// A login never overwrites an entry. It adds one, points the feed at it in one transaction, and only then deletes
/// the old one, so a crash at any point leaves a login that works and no entry that is forgotten.
class Credentials {
public:
    Credentials(library::Library& library, secrets::Secrets& secrets, Sessions& sessions, const Clock& clock)
        : m_library(library), m_secrets(secrets), m_sessions(sessions), m_clock(clock)
    {}

    /// Also records in the feed's access state whether the keychain could be read.
    Task<Result<Grant>> grantFor(library::FeedRecord feed);

    /// For one of the feed's stored addresses. A public one is served even while the keychain is locked.
    Task<Result<Grant>> grantForAddress(library::FeedId feed, QString stored);
    /// For a credential that is not stored yet.
    Grant trialGrant(library::FeedRecord feed, Credential credential);

    /// The real address behind one that may be sealed. The keychain is asked only if it is.
    Task<Result<QUrl>> reveal(library::FeedId feed, QString stored);

    /// `successor` with the seal key of the feed's present login, so that older episodes' addresses stay readable.
    Task<Credential> keepingSeals(library::FeedRecord feed, Credential successor);

    /// For a publisher that tells the tier of a personal address only along with a token, which is not kept.
    Task<Result<library::Standing>> standingByExchange(Login login);

    /// Writes a new entry and returns its name. It is deleted again unless `attach` follows.
    Task<Result<QString>> add(const Credential& credential) { return addEntry(credential.serialise()); }
    Task<Result<QString>> addEntry(Secret content);
    /// For a flow that cannot be repeated, to ask before it starts.
    Task<Result<>> checkWritable();

    /// Within a transaction, points `feed` at the entry `name`, or at none, and marks its former entry for `sweep`.
    static void attach(library::Tables& tables, library::FeedRecord& feed, const QString& name);

    /// Deletes the entries that nothing refers to, and revokes those of logins that were ended. What the keychain
    /// refuses now is tried again next time.
    Task<Result<>> sweep();

private:
    Task<> recordKeychainState(library::FeedRecord feed, std::optional<Error> failure);

    library::Library& m_library;
    secrets::Secrets& m_secrets;
    Sessions& m_sessions;
    const Clock& m_clock;
};

} // namespace latchkey::access
