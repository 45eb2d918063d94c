#include "core/login/WebsiteLogin.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::login {

using library::Method;

bool mayLogInToWebsite(const library::FeedRecord& feed)
{
    return feed.id != 0 && !feed.hasSecretAddress &&
           (feed.access.method == Method::None || feed.access.method == Method::Website);
}

Result<QUrl> websiteOf(const library::FeedRecord& feed, const QString& page)
{
    for (const QString& address : {page, feed.link, feed.url}) {
        if (!http::isWebAddress(QUrl(address)))
            continue;
        QUrl site(http::originOf(QUrl(address)));
        if (!http::mayLeadTo(QUrl(feed.url), site))
            break;
        if (!http::isSecure(site))
            site.setScheme(u"https"_s);
        return site;
    }
    return Error{Cause::Refused, Tr::tr("This feed names no website to log in to.")};
}

Task<Result<>> logInToWebsite(Logins& logins, library::FeedRecord feed, QUrl site, access::Cookies cookies)
{
    if (!mayLogInToWebsite(feed))
        co_return Error{Cause::Refused, Tr::tr("This feed has a login of another kind.")};
    if (cookies.isEmpty())
        co_return Error{Cause::LoginRequired,
                        Tr::tr("%1 has not set a cookie, so you are not logged in there yet.").arg(site.host())};
    const access::Login login{
        feed, {.method = Method::Website, .site = http::originOf(site), .cookies = cookies.serialise()}};
    co_return co_await logins.connect(login, Logins::OnFailure::KeepUnlessRefused);
}

} // namespace latchkey::login
