#include "app/gui/desktop/Mpris.h"

#include "app/gui/desktop/MprisPlayer.h"
#include "core/base/Tr.h"

#include <QDBusConnection>
#include <QGuiApplication>

namespace latchkey::gui {

Mpris::Mpris(library::Library& library, media::Player& player, ImageStore& images)
    : m_service(u"org.mpris.MediaPlayer2.latchkey"_s)
{
    new MprisRoot(this);
    new MprisPlayer(this, library, player, images);
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.registerObject(MprisPlayer::objectPath, this);
    // A window on another library may have the plain name.
    if (!bus.registerService(m_service)) {
        m_service += u".instance%1"_s.arg(QCoreApplication::applicationPid());
        bus.registerService(m_service);
    }
}

Mpris::~Mpris()
{
    QDBusConnection::sessionBus().unregisterService(m_service);
}

void MprisRoot::Quit()
{
    // `quit` would only ask the window to close, which the tray icon turns into hiding.
    QCoreApplication::exit();
}

QString MprisRoot::desktopEntry() const
{
    return QGuiApplication::desktopFileName();
}

QString MprisRoot::identity() const
{
    return QCoreApplication::applicationName();
}

} // namespace latchkey::gui
