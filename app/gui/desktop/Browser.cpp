#include "app/gui/desktop/Browser.h"

#include "app/BrowserCommand.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

#include <QDesktopServices>

namespace latchkey::gui {

Result<> openInBrowser(const QUrl& url)
{
    if (url.scheme() != u"mailto" && !qEnvironmentVariableIsEmpty("BROWSER"))
        return app::startBrowser(url);
    if (!QDesktopServices::openUrl(url.scheme() == u"mailto" ? http::plainMailLink(url) : url))
        return Error{Cause::Refused, Tr::tr("No browser could be started.")};
    return Done();
}

Task<> openLink(app::Services& services, Messages& messages, library::FeedId feed, QString stored)
{
    const auto record = services.library.feed(feed);
    if (!record || stored.isEmpty())
        co_return;
    auto url = co_await services.credentials.reveal(feed, stored);
    if (url && url->scheme() != u"mailto" && !http::mayLeadTo(QUrl(record->url), *url))
        url = Error{Cause::Refused, Tr::tr("This link does not lead to the web, so it was not opened.")};
    messages.report(url ? openInBrowser(*url) : url.error());
}

} // namespace latchkey::gui
