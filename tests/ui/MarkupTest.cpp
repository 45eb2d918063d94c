#include "app/gui/desktop/Browser.h"
#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/sandbox/PlainPublisher.h"
#include "tests/sandbox/PodPassPublisher.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QQmlComponent>
#include <QQmlEngine>
#include <QQuickWindow>

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// Puts markup into every text that a publisher sends, and checks that the window shows it as text.
struct MarkupTour {
    ~MarkupTour()
    {
        QTest::qVerify(spy.requests().isEmpty(), "The markup's picture was fetched", "", __FILE__, __LINE__);
    }

    void infect(sandbox::Server& site) const
    {
        site.intercept([this](const sandbox::Request&, sandbox::Reply reply) {
            const QString body = QString::fromUtf8(reply.body);
            if (body.startsWith("<?xml"))
                reply.body = inFeed(body).toUtf8();
            else if (body.startsWith('{') || body.startsWith('[') || body.contains("podPassID"))
                reply.body = inJson(body).toUtf8();
            else if (body.startsWith("WEBVTT"))
                reply.body = QString(body)
                                 .replace(QRegularExpression("(-->.*\n(<v[^>]*>)?)"), "\\1" + markup.toHtmlEscaped())
                                 .toUtf8();
            for (auto& [name, value] : reply.headers)
                value.replace("notice=\"", "notice=\"" + markup.toUtf8());
            return reply;
        });
    }

    QString inFeed(QString xml) const
    {
        // Where a feed has HTML, the markup is escaped once more, or it would be the publisher's own picture.
        return xml
            .replace(
                QRegularExpression(
                    "(<(title|itunes:author|pass:label|om:tier|om:feature|podcast:person|podcast:funding)( [^>]*)?>)"),
                "\\1" + markup.toHtmlEscaped())
            .replace(QRegularExpression("(<(description|om:preview)>)"), "\\1" + markup.toHtmlEscaped().toHtmlEscaped())
            .replace(QRegularExpression("( (title|role|policy|period|currency)=\"|<om:group id=\")"),
                     "\\1" + markup.toHtmlEscaped());
    }

    QString inJson(QString json) const
    {
        return json.replace(QRegularExpression("(\"(title|name|display_name|spoiler_text|description|speaker|body|"
                                               "collectionName|artistName|primaryGenreName)\": ?\")(?!\")"),
                            "\\1" + markup);
    }

    library::ItemId firstItem(library::FeedId feed)
    {
        return must(await(desk->library.itemIds({.feedId = feed}))).first();
    }

    /// Waits until the markup shows in the control, or with `isAnywhere` beside it. Then it opens each tip that has it.
    void look(const QString& name, bool isAnywhere = false)
    {
        desk.waitFor(name);
        QTRY_VERIFY2_WITH_TIMEOUT(desk.text(isAnywhere ? QString() : name).contains("<img src"),
                                  qPrintable(name + ": " + desk.text(name)), 15'000);
        checkTexts(name);
        QList<QPoint> buttons;
        for (const QQuickItem* item : visibleItems(desk.window()->contentItem())) {
            if (item->property("iconSize").isValid() && item->property("text").toString().contains("<img"))
                buttons.append(item->mapToScene(item->boundingRect().center()).toPoint());
        }
        for (const QPoint& button : std::as_const(buttons)) {
            QTest::mouseMove(desk.window(), button);
            QTest::qWait(900);
            checkTexts(name);
        }
    }

    void lookAtDialog()
    {
        const auto dialogText = [this] {
            QQuickItem* dialog = desk.find("dismiss");
            while (dialog && !dialog->inherits("QQuickPopupItem"))
                dialog = dialog->parentItem();
            QString text;
            for (const QQuickItem* item : visibleItems(dialog))
                text += item->property("text").toString();
            return text;
        };
        QTRY_VERIFY2_WITH_TIMEOUT(dialogText().contains("<img src"), qPrintable(dialogText()), 15'000);
        checkTexts("a dialog");
        desk.click("dismiss");
        EVENTUALLY(!desk.find("dismiss"));
    }

    /// Hidden ones too, since they load their pictures all the same.
    void checkTexts(const QString& place) const
    {
        for (QList<QQuickItem*> items{desk.window()->contentItem()}; !items.isEmpty();) {
            const QQuickItem* item = items.takeLast();
            items += item->childItems();
            const QVariant format = item->property("textFormat");
            const QString text = item->property("text").toString();
            const bool isGuessed = format.toInt() == Qt::AutoText && !text.isEmpty();
            const bool isLetThrough =
                format.toInt() != Qt::PlainText && text.contains(QRegularExpression("<img[^>]*/spy"));
            QVERIFY2(!format.isValid() || !(isGuessed || isLetThrough),
                     qPrintable(place + ": " + item->metaObject()->className() + ": " + text));
        }
    }

    const Keyring keyring;
    sandbox::Server spy;
    const QString markup = "<img src='" + spy.url("/spy") + "'>";
    Desk desk;
};

} // namespace

class MarkupTest : public QObject {
    Q_OBJECT

private slots:
    void theEngineItselfFetchesNothing()
    {
        sandbox::Server spy;
        Desk desk;
        QTest::ignoreMessage(QtWarningMsg, QRegularExpression("refused"));
        QQmlComponent component(qmlEngine(desk.window()));
        component.setData("import QtQuick; Image { source: '" + spy.url("/picture").toUtf8() + "' }", QUrl());
        const std::unique_ptr<QObject> image(component.create());
        constexpr int errorStatus = 3;
        EVENTUALLY(image->property("status").toInt() == errorStatus);
        QVERIFY(spy.requests().isEmpty());
    }

    void aMembershipsScreens()
    {
        MarkupTour tour;
        Desk& desk = tour.desk;
        sandbox::MemberPublisher publisher({"dpop", {"advisory", 1}});
        sandbox::Federation federation(publisher, sandbox::Federation::Pattern::Presentation);
        sandbox::HomeServer home;
        publisher.devices.addOthers(1);
        federation.demandedActor = home.actor();
        home.postSamples();
        home.deliver("Tide Tables", federation.publish("Soundings"));
        tour.infect(publisher.site);
        tour.infect(home.site);
        useDecidingBrowser();
        VERIFY_OK(await(desk->account.logInWithToken(home.site.url(), Secret(home.token))));
        desk.add(publisher.feed());
        tour.look("feedTitle");

        for (const char* button : {"join", "connect"}) {
            desk.click(button);
            tour.lookAtDialog();
        }
        desk.model().selection()->reveal(tour.firstItem(1));
        tour.look("gate");
        VERIFY_OK(await(desk->members.inBrowser(1, gui::openInBrowser)));
        tour.look("feedBanner");
        desk.click("disconnect");
        tour.lookAtDialog();
        desk.click("feedMenu");
        tour.look("feedTitle");
        desk.click("Feed settings…");
        tour.lookAtDialog();

        desk.model().selection()->goTo(gui::Selection::MembershipsPage);
        tour.look("memberships");
        desk.clickIn("memberships", "Rotate key");
        tour.lookAtDialog();

        VERIFY_OK(await(desk->actors.follow(federation.handle())));
        desk.model().selection()->goTo(gui::Selection::TimelinePage);
        tour.look("timeline");
        desk.clickIn("timeline", "Try with my account…");
        tour.lookAtDialog();
        desk.click("sources");
        tour.lookAtDialog();

        const QTemporaryDir folder;
        VERIFY_OK(await(
            desk->exporter.write({folder.filePath("file"), transfer::ExportFormat::Library, Secret("a passphrase")})));
        desk.model().importing()->open(QUrl::fromLocalFile(folder.filePath("file")));
        desk.click("passphrase");
        desk.type("a passphrase");
        desk.click("accept");
        tour.lookAtDialog();
        desk.model().exporting()->open();
        desk.model().exporting()->setProperty("format", gui::ExportFlow::AgeMemberships);
        tour.lookAtDialog();

        publisher.site.reply("/feed.xml", {500});
        QVERIFY(!await(desk->refresher.refresh(1)));
        desk.model().selection()->goTo(gui::Selection::ProblemsPage);
        tour.look("problems");
        desk.model().selection()->showFeed(1);
        desk.click("feedMenu");
        desk.click("unsubscribe");
        tour.look("toast");
    }

    void aPodcastsScreens()
    {
        const SoundSink sink;
        MarkupTour tour;
        Desk& desk = tour.desk;
        sandbox::PlainPublisher plain;
        sandbox::PodPassPublisher network;
        tour.infect(plain.site);
        tour.infect(network.site);
        desk->library.setSetting(library::settings::directory, plain.directory());
        desk.model().directory()->open();
        desk.model().directory()->search("harbour");
        EVENTUALLY(desk.model().directory()->results()->count() > 0);
        tour.look("dismiss", true);
        desk.model().directory()->preview(0);
        EVENTUALLY(desk.model().directory()->episodes()->count() > 0);
        tour.look("dismiss", true);
        desk.model().directory()->subscribe();
        tour.look("items");

        desk.model().selection()->reveal(tour.firstItem(1));
        desk.click("playItem");
        tour.look("nowPlaying");
        for (const char* tab : {"Chapters", "Transcript"}) {
            desk.click(tab);
            tour.look("cues");
        }
        desk.model().selection()->showList({library::ItemFilter::Kind::Unread});
        tour.look("items");

        desk.add(network.publicFeed("shop-talk"));
        tour.look("accessLabel");
        desk.click("connect");
        desk.waitForPage("Workshop Radio");
        tour.look("closePage", true);
        desk.type("listener\tsesame");
        desk.press(Qt::Key_Return);
        tour.look("confirmation", true);
        desk.click("accept");
        EVENTUALLY(desk.model().adopt()->rowCount() > 0);
        tour.lookAtDialog();
    }
};

LATCHKEY_TEST(MarkupTest)
#include "MarkupTest.moc"
