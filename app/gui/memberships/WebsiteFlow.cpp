#include "app/gui/memberships/WebsiteFlow.h"

#include "core/base/LateLibrary.h"
#include "core/base/Tr.h"
#include "core/login/WebsiteLogin.h"

namespace latchkey::gui {

void WebsiteFlow::openFor(int item)
{
    if (const auto record = m_services.library.item(item))
        m_scope.start(openSite(record->feedId, record->link));
}

Task<> WebsiteFlow::openSite(library::FeedId feed, QString page)
{
    const auto record = m_services.library.feed(feed);
    if (!record || !login::mayLogInToWebsite(*record) || isActive())
        co_return;
    // Logging in again is on the site of the present login.
    if (const auto grant = co_await m_services.credentials.grantFor(*record);
        page.isEmpty() && grant && grant->credential())
        page = grant->credential()->site;
    const auto site = login::websiteOf(*record, page);
    if (!site)
        co_return m_messages.showError(site.error());
    m_feed = *record;
    m_page = *site;
    reportError({});
}

void WebsiteFlow::watch(QObject* profile)
{
    // QML cannot reach the store, and linking WebEngine for this one call would load it at every start.
    const auto cookieStoreOf = lateFunction<QObject*(const QObject*)>("Qt6WebEngineQuick", QT_VERSION_MAJOR,
                                                                      "_ZNK22QQuickWebEngineProfile11cookieStoreEv");
    const QObject* store =
        cookieStoreOf && profile->inherits("QQuickWebEngineProfile") ? cookieStoreOf(profile) : nullptr;
    if (!store || !connect(store, SIGNAL(cookieAdded(QNetworkCookie)), this, SLOT(addCookie(QNetworkCookie))) ||
        !connect(store, SIGNAL(cookieRemoved(QNetworkCookie)), this, SLOT(removeCookie(QNetworkCookie))))
        reportError(Tr::tr("This Qt WebEngine does not give Latchkey a website's cookies."));
}

void WebsiteFlow::addCookie(const QNetworkCookie& cookie)
{
    removeCookie(cookie);
    if (isActive())
        m_cookies.append(cookie);
}

void WebsiteFlow::removeCookie(const QNetworkCookie& cookie)
{
    m_cookies.removeIf([&](const QNetworkCookie& each) { return each.hasSameIdentifier(cookie); });
}

Task<> WebsiteFlow::connectFeed()
{
    access::Cookies cookies;
    for (const QNetworkCookie& cookie : std::as_const(m_cookies))
        cookies.take(cookie, m_page, m_services.clock.now());
    m_isBusy = true;
    reportError({});
    const auto step = [this, cookies] {
        return login::logInToWebsite(m_services.logins, m_services.library.feed(m_feed.id).value_or(m_feed), m_page,
                                     cookies);
    };
    const auto connected = co_await m_keychain.insist(step);
    m_isBusy = false;
    if (connected) {
        m_page.clear();
        m_cookies.clear();
    }
    reportError(connected ? QString() : connected.error().message);
}

void WebsiteFlow::close()
{
    m_connecting = {};
    m_isBusy = false;
    m_page.clear();
    m_cookies.clear();
    emit changed();
}

} // namespace latchkey::gui
