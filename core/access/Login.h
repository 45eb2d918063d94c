#pragma once

#include "core/access/Credential.h"
#include "core/access/Recipients.h"
#include "core/base/Result.h"
#include "core/library/Records.h"

namespace latchkey::access {

/// A credential together with the feed that it is for. The feed names no keychain entry while the login is on trial.
struct Login {
    library::FeedRecord feed;
    Credential credential;

    QUrl feedAddress() const;
    Parties parties() const;
    bool maySend(Cargo cargo, const QUrl& url) const { return judge(cargo, parties(), {url}) == Verdict::Send; }
    /// Checks one of the publisher's endpoints that is about to get a `Cargo::Claim`.
    Result<QUrl> ownEndpoint(const QString& address) const;

    /// The listener's fediverse account, if they have agreed and this endpoint may know it.
    QString actorFor(const QUrl& endpoint) const;
    bool owesActor() const { return !feed.membership.isActorTold && !actorFor(QUrl(feed.publisher)).isEmpty(); }

    /// The real address behind one that may be sealed.
    Result<QUrl> reveal(const QString& stored) const;

    /// The token in a personal address, or the one that was pasted.
    Secret feedToken() const;
    /// The parts of its address that the public one does not have.
    QList<Secret> addressSecrets() const;
    /// All that it has which a publisher could repeat.
    QList<Secret> secrets() const;
};

} // namespace latchkey::access
