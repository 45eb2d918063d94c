#pragma once

#include "core/access/membership/Terms.h"
#include "core/http/Client.h"

namespace latchkey::access {

/// A verifiable credential with its holder's key, as a portability file has them. It is kept as it came.
class HeldCredential {
public:
    explicit HeldCredential(QJsonObject held) : m_held(std::move(held)) {}

    /// From a credential object, or from a membership or bundle record around one.
    static Result<HeldCredential> fromFile(const QJsonObject& file);

    const QJsonObject& reveal() const { return m_held; }
    QJsonObject subject() const;
    QString issuer() const;
    QDateTime validUntil() const;
    /// Empty unless it is a bundle.
    QStringList audience() const;
    /// OM-VC-SD, which needs BBS proofs.
    bool isSelective() const;
    /// False only if it has no more than the claims of a membership, and no id but one that this publisher gave it.
    bool identifiesHolder(const Terms& terms) const;

    /// Why it must not be shown to this publisher, if there is a reason. `aggregator` may be empty.
    Result<> checkFor(const Terms& terms, const QString& aggregator, const QDateTime& now) const;
    /// Fails if the issuer's status list marks it. A list that cannot be had leaves the check to the publisher.
    Task<Result<>> checkStatus(http::Client& client, library::FeedRecord feed) const;
    /// A `vp+jwt` for this publisher alone, good for a few minutes.
    Secret presentation(const QString& provider, const QDateTime& now) const;

private:
    QJsonObject document() const;

    QJsonObject m_held;
};

/// Whether a publisher takes a bundle: it is in the audience, and names one of the aggregator's names.
bool takesBundle(const Terms& terms, const QStringList& audience, const QStringList& aggregatorNames);

} // namespace latchkey::access
