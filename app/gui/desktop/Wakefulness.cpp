#include "app/gui/desktop/Wakefulness.h"

#include "core/base/Completion.h"
#include "core/base/Tr.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusObjectPath>
#include <QDBusPendingCallWatcher>
#include <QGuiApplication>

namespace latchkey::gui {

namespace {

struct InhibitService {
    QString name;
    QString path;
    QString interface;
    QVariantList arguments;
    /// Empty for the portal, which answers with an object to close.
    QString releasingMethod;
};

/// The desktops' own come first, since a portal also accepts what it cannot do.
QList<InhibitService> servicesAgainst(Wakefulness::Against against)
{
    const bool isBlanking = against == Wakefulness::Against::Blanking;
    const QString reason = isBlanking ? Tr::tr("Playing a video") : Tr::tr("Playing an episode");
    const QString self = QGuiApplication::desktopFileName();
    const uint flag = isBlanking ? 8 : 4;
    return {{"org.gnome.SessionManager",
             "/org/gnome/SessionManager",
             "org.gnome.SessionManager",
             {self, 0U, reason, flag},
             "Uninhibit"},
            isBlanking ? InhibitService{"org.freedesktop.ScreenSaver",
                                        "/org/freedesktop/ScreenSaver",
                                        "org.freedesktop.ScreenSaver",
                                        {self, reason},
                                        "UnInhibit"}
                       : InhibitService{"org.freedesktop.PowerManagement",
                                        "/org/freedesktop/PowerManagement/Inhibit",
                                        "org.freedesktop.PowerManagement.Inhibit",
                                        {self, reason},
                                        "UnInhibit"},
            {"org.freedesktop.portal.Desktop",
             "/org/freedesktop/portal/desktop",
             "org.freedesktop.portal.Inhibit",
             {QString(), flag, QVariantMap{{"reason", reason}}}}};
}

QDBusMessage releaseOf(const InhibitService& service, const QVariant& cookie)
{
    if (service.releasingMethod.isEmpty())
        return QDBusMessage::createMethodCall(service.name, cookie.value<QDBusObjectPath>().path(),
                                              u"org.freedesktop.portal.Request"_s, u"Close"_s);
    return QDBusMessage::createMethodCall(service.name, service.path, service.interface, service.releasingMethod)
           << cookie;
}

} // namespace

Wakefulness::~Wakefulness()
{
    setWanted(false);
}

void Wakefulness::setWanted(bool isWanted)
{
    if (std::exchange(m_isWanted, isWanted) == isWanted)
        return;
    if (isWanted && !m_asking.isRunning())
        m_asking = inhibit();
    else if (m_release)
        std::exchange(m_release, {})();
}

Task<> Wakefulness::inhibit()
{
    const QList<InhibitService> services = servicesAgainst(m_against);
    for (const InhibitService& service : services) {
        auto call = QDBusMessage::createMethodCall(service.name, service.path, service.interface, u"Inhibit"_s);
        call.setArguments(service.arguments);
        // Another desktop's service may be installed too.
        call.setAutoStartService(service.releasingMethod.isEmpty());
        const Completion<QDBusMessage> answered;
        connect(new QDBusPendingCallWatcher(QDBusConnection::sessionBus().asyncCall(call), this),
                &QDBusPendingCallWatcher::finished, this, [answered](QDBusPendingCallWatcher* watcher) {
                    watcher->deleteLater();
                    answered.resolve(watcher->reply());
                });
        const QDBusMessage reply = co_await answered.wait();
        if (reply.type() != QDBusMessage::ReplyMessage)
            continue;
        m_release = [release = releaseOf(service, reply.arguments().value(0))] {
            QDBusConnection::sessionBus().send(release);
        };
        if (!m_isWanted)
            std::exchange(m_release, {})();
        co_return;
    }
}

} // namespace latchkey::gui
