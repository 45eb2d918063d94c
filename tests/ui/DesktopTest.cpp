#include "app/gui/desktop/SingleInstance.h"
#include "tests/app/Cli.h"
#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QDBusConnection>
#include <QDBusMessage>
#include <QQuickWindow>

#include <QSignalSpy>

#include <QGuiApplication>

#include <QMimeData>

using namespace latchkey;
using namespace latchkey::test;
class NotificationServer : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.freedesktop.Notifications")

public:
    QStringList shown;

public slots:
    uint Notify(const QString& /*app*/, uint /*replaces*/, const QString& /*icon*/, const QString& summary,
                const QString& body, const QStringList& /*actions*/, const QVariantMap& /*hints*/, int /*timeout*/)
    {
        shown.append(summary + '|' + body);
        return 7;
    }

signals:
    void ActionInvoked(uint id, const QString& action);
};

class TrayServer : public QObject {
    Q_OBJECT
    Q_CLASSINFO("D-Bus Interface", "org.kde.StatusNotifierWatcher")
    Q_PROPERTY(bool IsStatusNotifierHostRegistered MEMBER m_isHosted CONSTANT)

public:
    QString item;

public slots:
    void RegisterStatusNotifierItem(const QString& service) { item = service; }

private:
    bool m_isHosted = true;
};

namespace {

void offer(QObject& server, const QString& name)
{
    QDBusConnection bus = QDBusConnection::sessionBus();
    bus.registerObject(name.contains("kde") ? "/StatusNotifierWatcher" : "/org/freedesktop/Notifications", &server,
                       QDBusConnection::ExportAllContents);
    bus.registerService(name);
}

} // namespace

class DesktopTest : public QObject {
    Q_OBJECT

private slots:
    void theTrayHidesTheWindowAndANotificationBringsItBack()
    {
        NotificationServer notifications;
        TrayServer tray;
        offer(notifications, "org.freedesktop.Notifications");
        offer(tray, "org.kde.StatusNotifierWatcher");
        sandbox::Server server;
        sandbox::Show show{.title = "Show", .episodes = {{"1", "Old"}}};
        Desk desk;
        desk.add(server.serve("/feed", "text/xml", show.rss().toUtf8()));
        desk.waitFor("feedTitle");
        desk.press(Qt::Key_Comma, Qt::ControlModifier);
        desk.click("Show an icon in the tray");
        EVENTUALLY(!tray.item.isEmpty());
        desk.window()->close();
        EVENTUALLY(!desk.window()->isVisible() && !QGuiApplication::focusWindow());

        show.episodes.prepend({"2", "Fish <b>& chips"});
        server.serve("/feed", "text/xml", show.rss().toUtf8());
        desk.model().upkeep()->scheduler().refreshWhatIsDue();
        EVENTUALLY(!notifications.shown.isEmpty());
        QCOMPARE(notifications.shown, {"1 new item|Show: Fish &lt;b&gt;&amp; chips"});
        EVENTUALLY((emit notifications.ActionInvoked(7, "default"), desk.window()->isVisible()));
        QCOMPARE(desk.model().item()->title(), "Fish <b>& chips");
        runProgram("dbus-send", {"--print-reply", "--dest=" + tray.item, "/StatusNotifierItem",
                                 "org.kde.StatusNotifierItem.Activate", "int32:0", "int32:0"});
        EVENTUALLY(!desk.window()->isVisible());
    }

    void aDroppedLinkOrFileOpens()
    {
        sandbox::Server server;
        const QString address = server.serve("/feed", "text/xml", sandbox::Show{"Dropped"}.rss().toUtf8());
        Desk desk;
        const auto drop = [&](const QUrl& url) {
            QMimeData data;
            data.setUrls({url});
            QDragEnterEvent enter({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QDropEvent release({50, 50}, Qt::CopyAction, &data, Qt::LeftButton, {});
            QCoreApplication::sendEvent(desk.window(), &enter);
            QCoreApplication::sendEvent(desk.window(), &release);
        };
        drop(QUrl("feed:" + address));
        desk.click("accept");
        EVENTUALLY(desk.text("feedTitle") == "Dropped");
        writeFile(desk.folder() + "/a list.opml",
                  "<opml><outline text='From a file' xmlUrl='" + address.toUtf8() + "2'/></opml>");
        drop(QUrl::fromLocalFile(desk.folder() + "/a list.opml"));
        desk.waitFor("From a file");
    }

    void aSecondStartHandsItsLinkToTheFirst()
    {
        Desk desk;
        const gui::SingleInstance first(desk.folder());
        const QSignalSpy handed(&first, &gui::SingleInstance::handedOver);
        QCOMPARE(runProgram(cliProgram().chopped(4), {"--data-dir", desk.folder(), "pcast://a.example/feed"}).status,
                 0);
        EVENTUALLY(handed.count() == 1);
        QCOMPARE(handed.first().first().value<Secret>().reveal(), "pcast://a.example/feed");
    }

    void refreshingWaitsForAConnection()
    {
        if (!hasOnlyLoopback())
            QSKIP("This names a host, so it needs a network that has only loopback.");
        Desk desk;
        const QSignalSpy started(&desk.model().upkeep()->scheduler(), &upkeep::Scheduler::scheduleChanged);
        EVENTUALLY(started.count() == 1);
        desk->library.post([](library::Tables& tables) {
            tables.feeds.update({.id = tables.feeds.insert(1), .url = "https://feeds.example/", .title = "Far"});
        });
        desk.waitFor("Far");
        desk.model().upkeep()->scheduler().setConnection(refresh::Connection::Offline);
        desk.model().upkeep()->scheduler().refreshWhatIsDue();
        EVENTUALLY(desk.shows("Offline"));
        QCOMPARE(desk->library.feed(1)->error, "");
        desk.model().upkeep()->scheduler().setConnection(refresh::Connection::Unmetered);
        EVENTUALLY(!desk.shows("Offline") && !desk->library.feed(1)->error.isEmpty());
    }
};

LATCHKEY_TEST(DesktopTest)
#include "DesktopTest.moc"
