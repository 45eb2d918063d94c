#include "core/access/membership/Prover.h"

#include "core/access/membership/DeviceKeys.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/feed/Dates.h"
#include "core/http/Address.h"
#include "core/http/Challenge.h"

namespace latchkey::access {

namespace {

/// A `Date` is in whole seconds, and takes a while to arrive.
constexpr qint64 toleratedSkew = 20;

bool hasErrorCode(const http::Response& response, const QString& code)
{
    return response.status >= 400 &&
           (http::challengeParameter(response, u"error"_s) == code || json::parse(response.body)["error"] == code);
}

class ProofAuthoriser : public http::Authoriser {
public:
    ProofAuthoriser(Prover& prover, std::optional<crypto::SigningKey> key) : m_prover(prover), m_key(std::move(key)) {}

    Task<Result<http::Headers>> authorise(http::Hop hop) override
    {
        http::Headers headers;
        if (m_key)
            headers.emplaceBack("DPoP", m_prover.proof(*m_key, hop.method, hop.url, {}));
        co_return headers;
    }

    Task<Result<bool>> answer(http::Response response, int earlierRetries) override
    {
        co_return m_prover.learn(response) && m_key&& earlierRetries < 2;
    }

private:
    Prover& m_prover;
    std::optional<crypto::SigningKey> m_key;
};

} // namespace

QByteArray Prover::proof(const crypto::SigningKey& key, const QByteArray& method, const QUrl& url,
                         const Secret& token) const
{
    return dpopProof(key, method, url, token, m_nonces.value(http::originOf(url)), timeAt(url));
}

bool Prover::learn(const http::Response& response)
{
    const bool wasMistimed = learnTime(response);
    return learnNonce(response) || wasMistimed;
}

bool Prover::learnNonce(const http::Response& response)
{
    const QByteArray nonce = response.header("DPoP-Nonce");
    if (nonce.isEmpty())
        return false;
    m_nonces.insert(http::originOf(response.url), nonce);
    return hasErrorCode(response, u"use_dpop_nonce"_s);
}

bool Prover::learnTime(const http::Response& response)
{
    const QDateTime sent = feed::parseDate(QString::fromLatin1(response.header("Date")));
    if (!sent.isValid())
        return false;
    const qint64 skew = m_clock.now().secsTo(sent);
    const bool isRefusal = response.status == 400 || response.status == 401;
    const bool hasChanged = std::abs(skew - skewAt(response.url)) > toleratedSkew;
    // What a cache may have kept can have an old date.
    if (std::abs(skew) <= toleratedSkew)
        m_skews.remove(http::originOf(response.url));
    else if (hasChanged && (isRefusal || response.header("Cache-Control").contains("no-store")))
        m_skews.insert(http::originOf(response.url), skew);
    return isRefusal && hasChanged;
}

std::shared_ptr<http::Authoriser> Prover::authoriser(const std::optional<crypto::SigningKey>& key)
{
    return std::make_shared<ProofAuthoriser>(*this, key);
}

qint64 Prover::skewAt(const QUrl& url) const
{
    return m_skews.value(http::originOf(url));
}

QString Prover::clockRemark(const QUrl& url) const
{
    const qint64 skew = skewAt(url);
    if (skew == 0)
        return {};
    const int minutes = int(std::clamp<qint64>((std::abs(skew) + 30) / 60, 1, 1'000'000'000));
    const QString span = minutes < 90        ? Tr::tr("%n minute(s)", nullptr, minutes)
                         : minutes < 48 * 60 ? Tr::tr("%n hour(s)", nullptr, (minutes + 30) / 60)
                                             : Tr::tr("%n day(s)", nullptr, (minutes + 720) / 1440);
    const QString difference = skew > 0 ? Tr::tr("This computer's clock is behind that of %1 by %2.")
                                        : Tr::tr("This computer's clock is ahead of that of %1 by %2.");
    return difference.arg(url.host(), span) + u' ' + Tr::tr("Latchkey allows for it, but check the date and time.");
}

std::optional<Error> proofRefusalIn(const http::Response& response)
{
    if (!hasErrorCode(response, u"invalid_dpop_proof"_s))
        return std::nullopt;
    return Error{
        Cause::Refused,
        Tr::tr(
            "%1 refused this device's proof, which usually means a wrong clock. Check this computer's date and time.")
            .arg(response.url.host())};
}

} // namespace latchkey::access
