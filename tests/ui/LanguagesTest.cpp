#include "app/gui/Formats.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQuickItem>
#include <QQuickWindow>
#include <QTranslator>
#include <QXmlStreamReader>

using namespace latchkey;
using namespace latchkey::test;
namespace {

void speak(const QString& language)
{
    qDeleteAll(QCoreApplication::instance()->findChildren<QTranslator*>());
    QLocale::setDefault(QLocale(language));
    gui::adoptLanguage();
}

/// The labels of buttons, tabs and menus that are cut short or reach out of the window.
QStringList clippedLabels(QQuickWindow* window)
{
    QTest::qWait(200);
    window->grabWindow();
    QStringList clipped;
    for (QQuickItem* button : visibleItems(window->contentItem())) {
        for (const QQuickItem* label : visibleItems(button->inherits("QQuickAbstractButton") ? button : nullptr)) {
            const QRectF place = label->mapRectToScene(label->boundingRect());
            if (label->inherits("QQuickText") && label->property("text") == button->property("text") &&
                (label->property("truncated").toBool() || place.right() > window->width()))
                clipped.append(label->property("text").toString());
        }
    }
    return clipped;
}

} // namespace

class LanguagesTest : public QObject {
    Q_OBJECT

private slots:
    void cleanup() { speak("C"); }

    void nothingIsClipped_data()
    {
        QTest::addColumn<QString>("inbox");
        QTest::addColumn<QString>("date");
        QTest::newRow("de") << "Eingang"
                            << "5. März 2026";
        QTest::newRow("es") << "Entrada"
                            << "5 de marzo de 2026";
        QTest::newRow("fr") << "Nouveautés"
                            << "5 mars 2026";
        QTest::newRow("ja") << "新着"
                            << "2026年3月5日";
    }

    void nothingIsClipped()
    {
        QFETCH(QString, inbox);
        QFETCH(QString, date);
        const QString language = QTest::currentDataTag();
        speak(language);
        QCOMPARE(gui::longDate(QDate(2026, 3, 5).startOfDay()), date);
        const Keyring keyring;
        const sandbox::PlainPublisher plain;
        sandbox::MemberPublisher members({.policy = {"hard"}});
        members.devices.addOthers(3);
        Desk desk;
        desk.window()->resize(1100, 800);
        const auto look = [&](const QString& screen) {
            QCOMPARE(clippedLabels(desk.window()), QStringList());
            desk.photograph(language + '-' + screen);
        };
        const auto lookAndLeave = [&](const QString& screen) {
            look(screen);
            desk.press(Qt::Key_Escape);
        };
        look("welcome");
        desk.add(members.feed());
        desk.waitFor(inbox);
        desk.clickIn("items", members.essay);
        look("gated");
        desk.model().checkout()->open(1);
        lookAndLeave("checkout");
        desk.model().logins()->logIn(1);
        lookAndLeave("login");
        std::ignore = await(desk->members.withSecret(1, Secret(members.secret())));
        look("limit");
        desk.add(plain.openPodcast());
        desk.clickIn("items", "The pilot's ladder");
        desk.click("listOptions");
        lookAndLeave("episode");
        for (const auto& [key, modifiers] :
             {std::pair(Qt::Key_F2, Qt::NoModifier), std::pair(Qt::Key_F1, Qt::NoModifier),
              std::pair(Qt::Key_E, Qt::ControlModifier)}) {
            desk.press(key, modifiers);
            lookAndLeave(QKeySequence(key).toString());
        }
        for (const auto page :
             {gui::Selection::SettingsPage, gui::Selection::MembershipsPage, gui::Selection::TimelinePage}) {
            desk.model().selection()->goTo(page);
            look(QFileInfo(desk.model().selection()->pageFile()).baseName());
        }
    }

    void aRightToLeftLanguageMirrors()
    {
        speak("ar");
        const sandbox::PlainPublisher publisher;
        Desk desk;
        desk.add(publisher.openPodcast());
        desk.clickIn("items", "The pilot's ladder");
        const auto across = [&](const char* name) {
            return desk.waitFor(name)->mapToScene(desk.waitFor(name)->boundingRect().center()).x();
        };
        QVERIFY(across("sidebar") > across("items") && across("items") > across("article"));
        QVERIFY(across("refreshAll") > across("addFeed") && across("playItem") > across("download"));
        desk.photograph("right-to-left");

        const QQuickItem* list = desk.find("items");
        QVERIFY(list->hasActiveFocus());
        desk.press(Qt::Key_Left);
        EVENTUALLY(!list->hasActiveFocus() && !desk.find("sidebar")->hasActiveFocus());
        desk.press(Qt::Key_Right);
        EVENTUALLY(list->hasActiveFocus());
    }

    void everyTranslationKeepsItsPlaceholders()
    {
        const auto placeholders = [](const QString& text) {
            QSet<QString> found;
            for (const QRegularExpressionMatch& match : QRegularExpression(R"(%L?(\d|n)|--[a-z-]+)").globalMatch(text))
                found.insert(match.captured());
            return found;
        };
        const QFileInfoList catalogues = QDir(QFINDTESTDATA("../../translations")).entryInfoList({"*.ts"});
        QCOMPARE(catalogues.size(), 5);
        for (const QFileInfo& file : catalogues) {
            QString source;
            for (QXmlStreamReader xml(readFile(file.filePath())); !xml.atEnd(); xml.readNext()) {
                if (!xml.isStartElement())
                    continue;
                if (xml.name() == u"source")
                    source = xml.readElementText();
                else if (xml.name() == u"numerusform" ||
                         (xml.name() == u"translation" && !source.contains(QRegularExpression("%L?n"))))
                    QVERIFY2(placeholders(xml.readElementText()) == placeholders(source),
                             qPrintable(file.fileName() + ": " + source));
            }
        }
    }
};

LATCHKEY_TEST(LanguagesTest)
#include "LanguagesTest.moc"
