#pragma once

#include "core/base/Clock.h"
#include "core/base/Secret.h"
#include "core/crypto/Jose.h"
#include "core/http/Authoriser.h"

#include <QHash>

namespace latchkey::access {

/// Makes DPoP proofs with the nonce that each origin last gave, and by that origin's clock.
class Prover {
public:
    explicit Prover(const Clock& clock) : m_clock(clock) {}

    QByteArray proof(const crypto::SigningKey& key, const QByteArray& method, const QUrl& url,
                     const Secret& token) const;
    /// Takes note of a new nonce and of the server's time. True for a refusal that either may put right.
    bool learn(const http::Response& response);
    /// For a token endpoint: no token, and a proof if there is a key.
    std::shared_ptr<http::Authoriser> authoriser(const std::optional<crypto::SigningKey>& key);

    /// How many seconds the origin's clock is ahead of ours. Zero unless that is enough to matter.
    qint64 skewAt(const QUrl& url) const;
    QDateTime timeAt(const QUrl& url) const { return m_clock.now().addSecs(skewAt(url)); }
    /// Empty without a skew.
    QString clockRemark(const QUrl& url) const;

private:
    bool learnNonce(const http::Response& response);
    bool learnTime(const http::Response& response);

    const Clock& m_clock;
    QHash<QString, QByteArray> m_nonces;
    QHash<QString, qint64> m_skews;
};

/// A refusal of the proof itself, which says nothing against the login.
std::optional<Error> proofRefusalIn(const http::Response& response);

} // namespace latchkey::access
