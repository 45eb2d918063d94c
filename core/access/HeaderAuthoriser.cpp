#include "core/access/HeaderAuthoriser.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::access {

Task<Result<http::Headers>> HeaderAuthoriser::authorise(QByteArray /*method*/, QUrl url)
{
    const auto isGranted = [&](const QUrl& origin) { return http::isWithinOrigin(origin, url); };
    const auto isInAddress = [&](const Secret& part) {
        return url.toString().contains(part.reveal()) || url.toString(QUrl::FullyEncoded).contains(part.reveal());
    };
    const bool sendsHeader =
        !m_rules.authorisation.isEmpty() && std::any_of(m_rules.origins.begin(), m_rules.origins.end(), isGranted);
    const bool sendsAddress = std::any_of(m_rules.addressSecrets.begin(), m_rules.addressSecrets.end(), isInAddress);

    if (!http::isSecure(url) && !m_rules.allowsHttp) {
        if (sendsAddress || (sendsHeader && isGranted(m_rules.origins.first())))
            co_return insecureTransportError(url);
        // An enclosure on plain HTTP elsewhere may well play without the token.
        co_return http::Headers();
    }
    http::Headers headers;
    if (sendsHeader)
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
