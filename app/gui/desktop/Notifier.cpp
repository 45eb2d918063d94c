#include "app/gui/desktop/Notifier.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"
#include "core/secrets/SealedAddress.h"

#include <QDBusConnection>
#include <QDBusPendingCallWatcher>
#include <QDBusPendingReply>
#include <QGuiApplication>

namespace latchkey::gui {

namespace {

const QString notificationService = u"org.freedesktop.Notifications"_s;
const QString notificationPath = u"/org/freedesktop/Notifications"_s;

} // namespace

Notifier::Notifier(app::Services& services, Selection& selection) : m_services(services), m_selection(selection)
{
    m_soon.setSingleShot(true);
    m_soon.setInterval(500);
    connect(&m_soon, &QTimer::timeout, this, &Notifier::announce);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        m_news += changes.news;
        if (!changes.news.isEmpty())
            m_soon.start();
    });
}

void Notifier::announce()
{
    constexpr qsizetype linesShown = 4;
    if (m_services.refresher.pending() > 0) {
        m_soon.start();
        return;
    }
    const QList<library::ItemId> news = std::exchange(m_news, {});
    if (QGuiApplication::focusWindow() || m_services.library.setting(library::settings::notifies).toInt() == 0)
        return;
    QStringList lines;
    for (const library::ItemId id : news) {
        const auto item = m_services.library.item(id);
        const auto feed = item ? m_services.library.feed(item->feedId) : std::nullopt;
        if (!feed || feed->chosen().isQuiet || item->state.read)
            continue;
        m_announced = lines.isEmpty() ? id : 0;
        lines.append(Tr::tr("%1: %2").arg(feed->title, secrets::withoutSeals(displayTitle(*item))));
    }
    // Servers read the body as markup.
    if (!lines.isEmpty())
        send(Tr::tr("%n new item(s)", nullptr, int(lines.size())),
             lines.mid(0, linesShown).join(u'\n').toHtmlEscaped());
}

void Notifier::send(const QString& summary, const QString& body)
{
    QDBusConnection bus = QDBusConnection::sessionBus();
    if (m_notification == 0)
        bus.connect(notificationService, notificationPath, notificationService, u"ActionInvoked"_s, this,
                    SLOT(takeAction(uint, QString)));
    auto call = QDBusMessage::createMethodCall(notificationService, notificationPath, notificationService, u"Notify"_s);
    const QString desktopName = QGuiApplication::desktopFileName();
    call << QCoreApplication::applicationName() << m_notification << desktopName << summary << body
         << QStringList{"default", Tr::tr("Open")} << QVariantMap{{"desktop-entry", desktopName}} << -1;
    connect(new QDBusPendingCallWatcher(bus.asyncCall(call), this), &QDBusPendingCallWatcher::finished, this,
            [this](QDBusPendingCallWatcher* finished) {
                if (const QDBusPendingReply<uint> reply = *finished; !reply.isError())
                    m_notification = reply.value();
                finished->deleteLater();
            });
}

void Notifier::takeAction(uint notification, const QString& /*action*/)
{
    if (notification != m_notification)
        return;
    if (m_announced != 0)
        m_selection.reveal(m_announced);
    else
        m_selection.showList({library::ItemFilter::Kind::Unread});
    emit raiseRequested();
}

} // namespace latchkey::gui
