#include "app/gui/Window.h"
#include "tests/faults/Shelf.h"
#include "tests/sandbox/MemberPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/ui/Desk.h"

#include <QQuickItem>
#include <QQuickWindow>

#include <QBuffer>

#include <QGuiApplication>

using namespace latchkey;
using namespace latchkey::test;

class SharingTheLibraryTest : public QObject {
    Q_OBJECT

private slots:
    void theWindowAndTheCommandLineWriteAtOnce()
    {
        constexpr int rounds = 20;
        Desk desk;
        Shelf shelf(desk.folder());
        desk.clickIn("sidebar", "/feed");
        QTimer busy;
        int fromWindow = 0;
        busy.callOnTimeout([&] {
            desk->library.post(
                [id = 300 - fromWindow++ % 200](library::Tables& tables) { tables.states.setPosition(id, 5); });
            desk.model().upkeep()->refreshAll();
            ++shelf.edition;
        });
        busy.start(5);
        for (int round = 0; round < rounds; ++round) {
            shelf.starAnother();
            shelf.cli.json({"refresh"});
        }
        busy.stop();
        EVENTUALLY(shelf.sql("SELECT count(*) FROM item_state WHERE position = 5").toInt() ==
                   std::min(fromWindow, 200));
        QCOMPARE(shelf.fault(), "");
        desk.clickIn("sidebar", "Starred");
        EVENTUALLY(desk.model().items()->rowCount() == rounds);
    }

    void bothRenewOneTokenAtOnce()
    {
        const Keyring keyring;
        useDecidingBrowser();
        sandbox::MemberPublisher publisher({});
        Desk desk;
        Cli cli(desk.folder());
        cli.json({"login", idOf(cli.json({"add", publisher.feed()}))});
        for (int round = 0; round < 15; ++round) {
            publisher.office.expireAccessTokens();
            const int issuedBefore = publisher.office.issued;
            // The window sets out the moment that the command's first request arrives.
            publisher.site.forgetRequests();
            QProcess command;
            command.start(cliProgram(), {"--data-dir", desk.folder(), "refresh"});
            while (publisher.site.requests().isEmpty())
                QCoreApplication::processEvents();
            VERIFY_OK(await(desk->refresher.refresh(1)));
            EVENTUALLY(command.state() == QProcess::NotRunning);
            QVERIFY2(command.exitCode() == 0, command.readAllStandardError());
            QVERIFY(publisher.office.issued > issuedBefore &&
                    publisher.office.honoursRefreshTokenIn(keyring.contents()));
        }
    }

    void aDamagedLibraryIsRestoredFromTheWindow()
    {
        Shelf shelf;
        writeFile(shelf.cli.folder() + "/library.sqlite", "Not a database");
        const Error error = library::Library::open(shelf.cli.folder(), Clock()).error();
        QTimer::singleShot(500, [] {
            auto* window = qobject_cast<QQuickWindow*>(QGuiApplication::topLevelWindows().last());
            QVERIFY(QTest::qWaitForWindowExposed(window));
            if (const QImage picture = window->grabWindow(); qEnvironmentVariableIsSet("LATCHKEY_SCREENSHOTS"))
                picture.save(qEnvironmentVariable("LATCHKEY_SCREENSHOTS") + "/recovery.png");
            for (QQuickItem* item : visibleItems(window->contentItem())) {
                if (item->inherits("QQuickAbstractButton") && item->property("text") == "Restore the backup")
                    QTest::mouseClick(window, Qt::LeftButton, {}, item->mapToScene({10, 10}).toPoint());
            }
        });
        QVERIFY(gui::offerRecovery(shelf.cli.folder(), error));
        QCOMPARE(shelf.cli.json({"list"})[0]["unread"], 300);
    }

    void aHugePictureIsNotDecoded()
    {
        sandbox::Server server;
        Desk desk;
        gui::ImageStore images(*desk.operator->());
        desk.model().settings()->set("local/directory", server.url());
        for (const int side : {3000, 7200}) {
            QBuffer png;
            QImage image(side, side, QImage::Format_Mono);
            image.fill(0);
            image.save(&png, "PNG");
            std::optional<QImage> loaded;
            images.load(0, server.serve('/' + QString::number(side), "image/png", png.data()), {40, 40},
                        [&](const QImage& decoded) { loaded = decoded; });
            EVENTUALLY(loaded);
            QCOMPARE(loaded->isNull(), side == 7200);
        }
    }
};

LATCHKEY_TEST(SharingTheLibraryTest)
#include "SharingTheLibraryTest.moc"
