#include "core/access/HeaderAuthoriser.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::access {

Task<Result<http::Headers>> HeaderAuthoriser::authorise(http::Hop hop)
{
    const auto isInAddress = [&url = hop.url](const Secret& part) {
        return url.toString().contains(part.reveal()) || url.toString(QUrl::FullyEncoded).contains(part.reveal());
    };
    const auto verdictOn = [&](Cargo cargo, bool isCarried) {
        return isCarried ? judge(cargo, m_rules.parties, {hop.url, hop.followsHttps, m_rules.listed})
                         : Verdict::Withhold;
    };
    const Verdict header = verdictOn(Cargo::Authorisation, !m_rules.authorisation.isEmpty());
    const Verdict address = verdictOn(
        Cargo::AddressToken, std::any_of(m_rules.addressSecrets.begin(), m_rules.addressSecrets.end(), isInAddress));
    if (header == Verdict::Refuse || address == Verdict::Refuse) {
        Error error = insecureTransportError(hop.url);
        // No consent makes up for a step down from HTTPS.
        error.cause = hop.followsHttps ? Cause::Refused : error.cause;
        co_return error;
    }
    http::Headers headers;
    if (header == Verdict::Send)
        headers.emplaceBack("Authorization", m_rules.authorisation.reveal().toUtf8());
    co_return headers;
}

Error insecureTransportError(const QUrl& url)
{
    return {
        Cause::InsecureTransport,
        Tr::tr("%1 uses plain HTTP instead of HTTPS, so anyone on the network could read your login. It was not sent.")
            .arg(url.host())};
}

} // namespace latchkey::access
