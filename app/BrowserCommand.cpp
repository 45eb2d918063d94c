#include "app/BrowserCommand.h"

#include "core/base/Tr.h"

#include <QProcess>

namespace latchkey::app {

Result<> startBrowser(const QUrl& url)
{
    const QString address = url.toString(QUrl::FullyEncoded);
    const QString chosen = qEnvironmentVariable("BROWSER");
    // The variable may list several, parted by colons, and may mark the place of the address with %s.
    for (const QString& line :
         chosen.isEmpty() ? QStringList{u"xdg-open"_s} : QStringList{chosen} + chosen.split(u':')) {
        QStringList command = QProcess::splitCommand(line);
        if (command.isEmpty())
            continue;
        QProcess browser;
        browser.setProgram(command.takeFirst());
        browser.setArguments(line.contains(u"%s") ? command.replaceInStrings(u"%s"_s, address) : command << address);
        browser.setStandardInputFile(QProcess::nullDevice());
        browser.setStandardOutputFile(QProcess::nullDevice());
        browser.setStandardErrorFile(QProcess::nullDevice());
        if (browser.startDetached())
            return Done();
    }
    return Error{Cause::Refused, Tr::tr("No browser could be started.")};
}

} // namespace latchkey::app
