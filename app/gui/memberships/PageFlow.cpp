#include "app/gui/memberships/PageFlow.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/http/Failures.h"

namespace latchkey::gui {

bool PageFlow::showLinkIn(QObject* view, const QString& pasted)
{
    // Mail programs wrap long links, and put them in angle brackets.
    const QUrl link(pasted.simplified().remove(u' ').remove(u'<').remove(u'>'));
    const bool isUsable = http::isSecure(link) && http::mayLeadTo(QUrl(m_feed.url), link);
    reportError(isUsable ? QString() : Tr::tr("That is no login link: one starts with https://."));
    if (isUsable)
        view->setProperty("url", link);
    return isUsable;
}

bool PageFlow::mayVisit(const QUrl& url) const
{
    const bool staysInPage = QStringList{"about", "blob", "data"}.contains(url.scheme());
    return staysInPage || http::mayLeadTo(QUrl(m_feed.url), url);
}

QString PageFlow::originOf(const QUrl& url) const
{
    return http::isWebAddress(url) ? http::originOf(url) : Tr::tr("No web address");
}

bool PageFlow::isSecure(const QUrl& url) const
{
    return http::isSecure(url);
}

void PageFlow::reportLoadFailure(const QUrl& url, int code)
{
    constexpr int aborted = -3;
    if (code <= -200 && code > -300)
        reportError(Tr::tr("The certificate of %1 cannot be trusted, so the page was not opened.").arg(url.host()));
    else if (code == 404 || code >= 500)
        reportError(http::statusError({.url = url, .status = code}).message);
    else if (code < 0 && code != aborted)
        reportError(Tr::tr("The page on %1 could not be loaded.").arg(url.host()));
}

void PageFlow::reportError(const QString& error)
{
    m_error = error;
    emit changed();
}

} // namespace latchkey::gui
