#include "app/gui/desktop/Browser.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

#include <QDesktopServices>
#include <QProcess>

namespace latchkey::gui {

namespace {

Result<> openInBrowser(const QUrl& url, const QUrl& source)
{
    const bool isMail = url.scheme() == u"mailto";
    if (!isMail && !http::mayLeadTo(source, url))
        return Error{Cause::Refused, Tr::tr("This link does not lead to the web, so it was not opened.")};
    QStringList command = QProcess::splitCommand(qEnvironmentVariable("BROWSER"));
    bool opened = false;
    if (isMail || command.isEmpty()) {
        opened = QDesktopServices::openUrl(url);
    } else {
        command.removeAll(u"%s"_s);
        command.append(url.toString(QUrl::FullyEncoded));
        opened = QProcess::startDetached(command.first(), command.mid(1));
    }
    if (!opened)
        return Error{Cause::Refused, Tr::tr("No browser could be started.")};
    return Done();
}

} // namespace

Task<> openLink(app::Services& services, Messages& messages, library::FeedId feed, QString stored)
{
    const auto record = services.library.feed(feed);
    if (!record || stored.isEmpty())
        co_return;
    const auto url = co_await services.credentials.reveal(feed, stored);
    messages.report(url ? openInBrowser(*url, QUrl(record->url)) : url.error());
}

} // namespace latchkey::gui
