#include "app/Services.h"

#include "core/base/Tr.h"

#include <QStandardPaths>
#include <QTranslator>

namespace latchkey::app {

Services::Services(library::Library& library, const Clock& clock, std::chrono::milliseconds timeout)
    : library(library), clock(clock), waits(library), client(clock, &waits, timeout),
      secrets(library.installationId(), library.folder()), sessions(library, secrets, client, clock),
      credentials(library, secrets, sessions, clock), wallet(library, secrets, credentials), loader(client),
      refresher(library, credentials, loader, clock), subscriber(library, credentials, loader, clock),
      removal(library, credentials, clock), unlocker(library, credentials, sessions, client, refresher, clock),
      logins(library, credentials, sessions, loader, refresher, clock),
      podPass(library, credentials, client, loader, subscriber, logins),
      members(library, credentials, sessions, wallet, client, logins, clock),
      checkout(library, credentials, sessions, wallet, client, members, clock),
      episodes(library, credentials, client, refresher, unlocker, clock), downloads(library, episodes)
{}

QString defaultDataFolder()
{
    return QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation) + u"/latchkey"_s;
}

void installTranslations()
{
    // English has a catalogue too, for its plurals, and stands in for what another one lacks.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()}) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, u"latchkey"_s, u"_"_s, u":/translations"_s))
            QCoreApplication::installTranslator(translator);
    }
}

} // namespace latchkey::app
