#include "app/gui/flows/SyncFlow.h"

#include "core/base/Tr.h"

#include <QLocale>

namespace latchkey::gui {

SyncFlow::SyncFlow(app::Services& services, KeychainPrompt& keychain) : m_services(services), m_keychain(keychain)
{
    m_soon.setSingleShot(true);
    m_soon.setInterval(std::chrono::seconds(30));
    connect(&m_soon, &QTimer::timeout, this, &SyncFlow::syncNow);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.wallet || changes.everything)
            emit changed();
        if (!m_busy && !m_soon.isActive() && (!changes.items.isEmpty() || !changes.itemLists.isEmpty()))
            m_soon.start();
    });
}

void SyncFlow::logIn(const QString& server, const QString& user, const QString& password)
{
    if (!m_busy)
        m_scope.start(setUp(server.trimmed(), user.trimmed(), Secret(password)));
}

void SyncFlow::syncNow()
{
    if (!m_busy && !account().isEmpty())
        m_scope.start(run());
}

Task<> SyncFlow::setUp(QString server, QString user, Secret password)
{
    m_busy = true;
    emit changed();
    const auto step = [=, this] { return m_services.sync.logIn(server, user, password); };
    const auto done = co_await m_keychain.insist(step);
    m_busy = false;
    m_error = done ? QString() : done.error().message;
    emit changed();
    if (done)
        co_await run();
}

Task<> SyncFlow::run()
{
    m_busy = true;
    emit changed();
    const auto report = co_await m_services.sync.run();
    m_busy = false;
    m_error = report ? report->warnings.join(u'\n') : report.error().message;
    if (report)
        m_status = Tr::tr("Last synced at %1.")
                       .arg(QLocale().toString(m_services.clock.now().toLocalTime(), QLocale::ShortFormat));
    emit changed();
}

} // namespace latchkey::gui
