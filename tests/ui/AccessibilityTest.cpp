#include "tests/ui/Accessibility.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QAccessible>
#include <QGuiApplication>
#include <QQuickItem>
#include <QQuickWindow>

#include <QQmlExpression>

#include <QProcess>

using namespace latchkey;
using namespace latchkey::test;
namespace {

/// As WCAG 2 defines it.
double contrast(const QColor& one, const QColor& other)
{
    const auto luminance = [](const QColor& colour) {
        const auto linear = [](double part) {
            return part <= 0.04045 ? part / 12.92 : std::pow((part + 0.055) / 1.055, 2.4);
        };
        return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) + 0.0722 * linear(colour.blueF()) +
               0.05;
    };
    return std::max(luminance(one), luminance(other)) / std::min(luminance(one), luminance(other));
}

QStringList announced;

} // namespace

// `Desk` checks names and roles before every click of every window test.

class AccessibilityTest : public QObject {
    Q_OBJECT

private slots:
    void theCheckFindsAControlWithoutAName()
    {
        Desk desk;
        QCOMPARE(accessibilityFaults(desk.window()), QStringList());
        desk.find("addFirstFeed")->setProperty("text", "");
        QCOMPARE(accessibilityFaults(desk.window()).size(), 1);
    }

    void bothThemesHaveEnoughContrast()
    {
        const QMap<QString, QString> texts{{"text", "surface sidebar raised sunken selection cautionSurface line"},
                                           {"secondaryText", "surface sidebar raised sunken selection line"},
                                           {"accent", "surface sidebar raised sunken selection cautionSurface"},
                                           {"accentText", "accent"},
                                           {"good", "goodSurface surface selection"},
                                           {"caution", "cautionSurface sidebar selection"},
                                           {"danger", "surface raised sunken"},
                                           {"selection", "text"}};
        Desk desk;
        for (const auto choice : {gui::Appearance::Light, gui::Appearance::Dark}) {
            desk.model().appearance()->setChoice(choice);
            const QObject* theme =
                QQmlExpression(qmlContext(desk.window()), desk.window(), "Theme").evaluate().value<QObject*>();
            const auto ratio = [theme](const QString& ink, const QString& ground) {
                return contrast(theme->property(qPrintable(ink)).value<QColor>(),
                                theme->property(qPrintable(ground)).value<QColor>());
            };
            for (const auto& [ink, grounds] : texts.asKeyValueRange()) {
                for (const QString& ground : grounds.split(' '))
                    QVERIFY2(ratio(ink, ground) >= 4.5, qPrintable(ink + " on " + ground));
            }
            for (const char* ground : {"surface", "sidebar", "raised", "sunken"})
                QVERIFY2(ratio("outline", ground) >= 3, ground);
        }
    }

    void tabGoesPaneByPaneAndAlwaysShows()
    {
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.clickIn("items", "Fog signals");
        desk.tabTo("Refresh all");
        QStringList order;
        do {
            QQuickItem* focused = desk.window()->activeFocusItem();
            const QImage before = desk.window()->grabWindow();
            const QRect area = focused->mapRectToScene(focused->boundingRect()).toRect().adjusted(-3, -3, 3, 3);
            order.append(QAccessible::queryAccessibleInterface(focused)->text(QAccessible::Name));
            desk.press(Qt::Key_Tab);
            QVERIFY2(desk.window()->grabWindow().copy(area) != before.copy(area), qPrintable(order.last()));
        } while (order.size() < 40 && desk.window()->activeFocusItem()->objectName() != "refreshAll");
        const QStringList landmarks{"Add a feed", "Search", "Feeds", "Mark all as read",
                                    "Items",      "Star",   "Play",  "Download"};
        order.removeIf([&](const QString& name) { return !landmarks.contains(name); });
        QCOMPARE(order, landmarks);
    }

    void noticesAndBadgesAreAnnounced()
    {
        // Qt sends no events until there is an accessibility bus.
        QProcess bus;
        bus.start("/usr/libexec/at-spi-bus-launcher", {"--launch-immediately", "--a11y=1", "--screen-reader=1"});
        const auto stop = qScopeGuard([&] {
            bus.terminate();
            bus.waitForFinished();
        });
        const sandbox::PlainPublisher publisher;
        Desk desk;
        // The refresh that follows the start would put right the state that is made up below.
        desk->library.setSetting(library::settings::refreshMinutes, "0");
        desk.add(publisher.openPodcast());
        desk.waitFor("feedTitle");
        EVENTUALLY(QAccessible::isActive());
        QAccessible::installUpdateHandler([](QAccessibleEvent* event) {
            if (event->type() == QAccessible::Alert)
                announced.append(event->accessibleInterface()->text(QAccessible::Name));
        });
        const auto restore = qScopeGuard([] { QAccessible::installUpdateHandler(nullptr); });
        desk.click("markAllRead");
        VERIFY_OK(await(desk->library.changeFeed(1, [](library::FeedRecord& feed) {
            feed.access = {library::Method::Dpop,
                           library::AccessState::DeviceLimit,
                           {},
                           {},
                           library::Notice{.text = "Too many devices"}};
        })));
        for (const char* words : {"Marked 5 items as read.", "Device limit", "Too many devices"})
            QTRY_VERIFY2(announced.contains(words), qPrintable(announced.join('|')));
    }

    void textFollowsTheSystemsSize()
    {
        const auto restore = qScopeGuard([usual = QGuiApplication::font()] { QGuiApplication::setFont(usual); });
        QGuiApplication::setFont(QFont(QGuiApplication::font().family(), 15));
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.clickIn("items", "Fog signals");
        QCOMPARE(desk.waitFor("Timeline")->property("font").value<QFont>().pixelSize(), 20);
        desk.photograph("large-text");
    }
};

LATCHKEY_TEST(AccessibilityTest)
#include "AccessibilityTest.moc"
