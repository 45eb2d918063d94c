#include "app/gui/desktop/TrayHost.h"

#include "core/base/Tr.h"

#include <QDBusConnectionInterface>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>

namespace latchkey::gui {

TrayHost::TrayHost() : m_watcher(u"org.kde.StatusNotifierWatcher"_s, QDBusConnection::sessionBus())
{
    connect(&m_watcher, &QDBusServiceWatcher::serviceRegistered, this, [this] { setPresent(true); });
    connect(&m_watcher, &QDBusServiceWatcher::serviceUnregistered, this, [this] { setPresent(false); });
    QDBusConnectionInterface* bus = m_watcher.connection().interface();
    if (!bus)
        return;
    const auto* call =
        new QDBusPendingCallWatcher(bus->asyncCall(u"NameHasOwner"_s, m_watcher.watchedServices().first()), this);
    connect(call, &QDBusPendingCallWatcher::finished, this, [this](QDBusPendingCallWatcher* finished) {
        const QDBusPendingReply<bool> reply = *finished;
        setPresent(!reply.isError() && reply.value());
    });
}

void TrayHost::setPresent(bool isPresent)
{
    m_isPresent = isPresent;
    emit changed();
}

} // namespace latchkey::gui
