#pragma once

#include "core/crypto/SealKey.h"
#include "core/library/Access.h"

namespace latchkey::access {

using library::Method;

/// One subscription's keychain entry.
struct Credential {
    Method method = Method::None;
    /// The feed to fetch, where that is not the public address.
    Secret address;
    Secret token;
    QString user;
    Secret password;
    /// Seals this subscription's addresses in the library. Deleting the entry makes them unreadable, in backups too.
    crypto::SealKey sealKey = crypto::SealKey::generate();

    Secret serialise() const;
    static std::optional<Credential> parse(const Secret& serialised);
};

/// Checks that a token can go into a header as it is.
bool isUsableToken(const Secret& token);

} // namespace latchkey::access
