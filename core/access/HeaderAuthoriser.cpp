#include "core/access/HeaderAuthoriser.h"

#include "core/access/Recipients.h"
#include "core/base/Tr.h"

namespace latchkey::access {

Task<Result<http::Headers>> HeaderAuthoriser::authorise(http::Hop hop)
{
    const Verdict verdict = judge(Cargo::Authorisation, {.feed = m_server}, {hop.url, hop.followsHttps});
    if (verdict == Verdict::Refuse)
        co_return insecureTransportError(hop.url);
    http::Headers headers;
    if (verdict == Verdict::Send)
        headers.emplaceBack("Authorization", m_authorisation.reveal().toUtf8());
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
