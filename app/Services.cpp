#include "app/Services.h"

#include "core/base/Tr.h"

#include <QStandardPaths>
#include <QTranslator>

#include <QLibraryInfo>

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
    const auto install = [](const QLocale& locale, const QString& name, const QString& folder) {
        auto* translator = new QTranslator(QCoreApplication::instance());
        if (translator->load(locale, name, u"_"_s, folder))
            QCoreApplication::installTranslator(translator);
    };
    for (const QString& name : {u"qtbase"_s, u"qtdeclarative"_s})
        install(QLocale(), name, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    // English has a catalogue too, for its plurals, and stands in for a language that has none.
    for (const QLocale& locale : {QLocale(QLocale::English), QLocale()})
        install(locale, u"latchkey"_s, u":/translations"_s);
}

} // namespace latchkey::app
