#include "app/gui/desktop/Browser.h"

#include "app/BrowserCommand.h"
#include "core/access/PersonalAddress.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"
#include "core/secrets/SealedAddress.h"

#include <QClipboard>
#include <QDesktopServices>
#include <QGuiApplication>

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

QString publicLinkAmong(const library::FeedRecord& feed, const QStringList& stored)
{
    for (const QString& link : stored) {
        // A members' feed may sign its links with a token that Latchkey has never been given.
        const bool isSecret = secrets::isSealed(link) || !QUrl(link).userInfo().isEmpty() ||
                              (feed.isPrivate() && link != feed.url && access::looksPersonal(Secret(link)));
        if (!link.isEmpty() && !isSecret)
            return link;
    }
    return {};
}

void copyPublicLink(Messages& messages, const library::FeedRecord& feed, const QStringList& stored)
{
    const QString link = publicLinkAmong(feed, stored);
    if (link.isEmpty())
        return messages.showError(
            {Cause::Refused, Tr::tr("This link may hold your personal token, so it was not copied.")});
    QGuiApplication::clipboard()->setText(link);
    messages.show(Tr::tr("Copied the link."));
}

} // namespace latchkey::gui
