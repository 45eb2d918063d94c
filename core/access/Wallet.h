#pragma once

#include "core/access/Credentials.h"

namespace latchkey::access {

/// Secrets that belong to no one feed: bundles, gifts, payments under way, and imported memberships that wait to be
/// checked. Each is a JSON object in the keychain, with a row in the library that says what it is.
class Wallet {
public:
    using Kind = library::WalletRecord::Kind;

    Wallet(library::Library& library, secrets::Secrets& secrets, Credentials& credentials)
        : m_library(library), m_secrets(secrets), m_credentials(credentials)
    {}

    QList<library::WalletRecord> all();
    QList<library::WalletRecord> of(Kind kind);

    /// With the entry of a record that is there, this replaces it. Returns the entry.
    Task<Result<QString>> put(library::WalletRecord record, QJsonObject secret);
    /// For a kind of which there is one at most.
    Task<Result<QString>> putOnly(Kind kind, library::WalletRecord record, QJsonObject secret);
    /// The entry whose details have this id, or an empty string.
    QString entryOf(Kind kind, const QString& id);
    /// The entry that `putBundle` would replace, or an empty string.
    QString entryOfBundle(const QJsonObject& record);
    /// `record` is a bundle record of the portability format.
    Task<Result<QString>> putBundle(QJsonObject record);
    /// `record` is a pending gift of the portability format.
    Task<Result<QString>> putGift(QJsonObject record);
    Task<Result<QJsonObject>> reveal(QString entry);
    Task<Result<>> remove(QString entry);

    /// A bundle that this feed's publisher takes.
    std::optional<library::WalletRecord> bundleFor(const library::FeedRecord& feed);

private:
    library::Library& m_library;
    secrets::Secrets& m_secrets;
    Credentials& m_credentials;
};

} // namespace latchkey::access
