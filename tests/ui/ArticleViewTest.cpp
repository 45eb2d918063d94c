#include "app/gui/reading/article/ArticleView.h"
#include "tests/sandbox/Show.h"
#include "tests/sandbox/Showcase.h"
#include "tests/support/Browsers.h"
#include "tests/support/Keyring.h"
#include "tests/support/SoundSink.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

#include <QBuffer>
#include <QClipboard>
#include <QFontInfo>
#include <QGuiApplication>

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// The window with an article open: the showcase's, or else one of this HTML.
struct Reader {
    explicit Reader(const QString& html = {})
    {
        const QString title = html.isEmpty() ? "Everything about soundings" : "Article";
        if (!html.isEmpty())
            blog.site.serve("/feed", "text/xml",
                            sandbox::Show{.title = "Blog", .episodes = {{"1", title, html}}}.rss().toUtf8());
        desk.add(blog.feed());
        desk.clickIn("items", title);
        EVENTUALLY(view().height() > 0 && !desk.model().item()->article()->isLoading());
    }

    gui::ArticleView& view() const { return *qobject_cast<gui::ArticleView*>(desk.waitFor("articleText")); }

    /// Scrolls to the words, and gives a point on their first letter.
    QPoint pointAt(const QString& words) const
    {
        view().find(words);
        desk.window()->grabWindow();
        const QPoint point = view().mapToScene(view().selectionStart().center()).toPoint() + QPoint(2, 0);
        view().find({});
        return point;
    }

    void clickOn(const QString& words) const { QTest::mouseClick(desk.window(), Qt::LeftButton, {}, pointAt(words)); }

    QString copyAll()
    {
        view().selectAll();
        return view().selectedText();
    }

    /// Whether the article shows that many pixels of about this colour.
    bool sees(QRgb colour, int pixels = 1000) const
    {
        const QImage image = desk.window()->grabWindow();
        for (int y = 0; y < image.height(); ++y) {
            for (int x = int(view().mapToScene({}).x()); x < image.width(); ++x) {
                const QRgb own = image.pixel(x, y);
                pixels -= qAbs(qRed(own) - qRed(colour)) + qAbs(qGreen(own) - qGreen(colour)) +
                                      qAbs(qBlue(own) - qBlue(colour)) <
                                  10
                              ? 1
                              : 0;
            }
        }
        return pixels <= 0;
    }

    sandbox::Showcase blog;
    Desk desk;
};

} // namespace

class ArticleViewTest : public QObject {
    Q_OBJECT

private slots:
    void showsEveryKindOfPictureAndContactsNoVideoHost()
    {
        Reader reader;
        reader.pointAt("A green bank");
        EVENTUALLY(reader.sees(qRgb(0, 160, 0)) && reader.sees(qRgb(255, 0, 0)));
        EVENTUALLY(reader.sees(qRgb(0, 0, 255)));
        reader.desk.model().appearance()->setChoice(gui::Appearance::Dark);
        reader.pointAt("The moon does most");
        // The black curve, and the light ground that it is given.
        EVENTUALLY(reader.sees(qRgb(0, 0, 0), 50) && reader.sees(0xf2f0ec, 20'000));
        reader.pointAt("Crossing the bar");
        QVERIFY(reader.blog.videoHost.requests().isEmpty() && !reader.desk.shows("mail program"));
        useIdleBrowser();
        reader.clickOn("Crossing the bar");
        EVENTUALLY(!reader.blog.videoHost.requests().isEmpty());
    }

    void aDrawingReadsNoFileAndNoHost()
    {
        const QTemporaryDir folder;
        QImage red(40, 40, QImage::Format_RGB32);
        red.fill(Qt::red);
        QVERIFY(red.save(folder.filePath("red.png")));
        sandbox::Server spy;
        QString svg = "<svg width='300' height='90'><rect y='50' width='300' height='40' fill='#00a000'/>";
        for (const QString& address :
             {folder.filePath("red.png"), "file://" + folder.filePath("red.png"), spy.url("/red.png")})
            svg += "<image width='300' height='40' xlink:href='" + address + "'/>";
        Reader reader(svg + "</svg><img src='file://" + folder.filePath("red.png") + "'>");
        EVENTUALLY(reader.sees(qRgb(0, 160, 0)));
        QVERIFY(!reader.sees(qRgb(255, 0, 0)) && spy.requests().isEmpty());
    }

    void aPictureWithAPaletteIsNotDithered()
    {
        QImage stripes(2400, 400, QImage::Format_Mono);
        stripes.setColorTable({qRgb(0, 160, 0), qRgb(0, 0, 160)});
        std::fill_n(stripes.bits(), stripes.sizeInBytes(), 0x55);
        QBuffer png;
        QVERIFY(stripes.save(&png, "png"));
        Reader reader("<img width=300 src='data:image/png;base64," + png.data().toBase64() + "'>");
        EVENTUALLY(reader.sees(qRgb(0, 80, 80)));
    }

    void footnotesOpenInPlaceAndDetailsFold()
    {
        Reader reader("<p>A claim<sup><a href=#n>12</a></sup>.</p><details><summary>More</summary>Folded</details><p "
                      "id=n>Its source</p>");
        QCOMPARE(reader.copyAll(), "A claim12.\n\nMore\n\nIts source");
        reader.clickOn("12");
        reader.clickOn("More");
        QCOMPARE(reader.copyAll(), "A claim12.\n\nIts source\n\nMore\n\nFolded\n\nIts source");
        reader.desk.photograph("footnote");
        for (const char* entry : {"Footnote 12", "Fold or unfold: More"}) {
            reader.desk.press(Qt::Key_L);
            reader.desk.click(entry);
        }
        QCOMPARE(reader.copyAll(), "A claim12.\n\nMore\n\nIts source");
    }

    void selectsAcrossParagraphsAndPictures()
    {
        Reader reader("<p>One two</p><p><img alt=X></p><ul><li>three</ul><p>Half is "
                      "<math><mfrac><mn>1</mn><mn>2</mn></mfrac></math> and four</p>");
        const QPoint from = reader.pointAt("two") - QPoint(2, 0);
        const QPoint to = reader.pointAt("four") - QPoint(2, 0);
        QTest::mousePress(reader.desk.window(), Qt::LeftButton, {}, from);
        QTest::mouseMove(reader.desk.window(), to);
        QTest::mouseRelease(reader.desk.window(), Qt::LeftButton, {}, to);
        reader.desk.press(Qt::Key_C, Qt::ControlModifier);
        QCOMPARE(QGuiApplication::clipboard()->text(), "two\n\nX\n\n• three\n\nHalf is 1/2 and ");
    }

    void findsWordsFarDownAndInAFold()
    {
        Reader reader("<p>A needle's tip</p>" + QString("<p>Hay, and more of it.</p>").repeated(5000) +
                      "<details>A NEEDLE’S eye</details>");
        Desk& desk = reader.desk;
        desk.press(Qt::Key_F3);
        desk.type("needle's");
        EVENTUALLY(desk.shows("1 of 2"));
        desk.press(Qt::Key_Return);
        EVENTUALLY(desk.shows("2 of 2") && reader.view().selectedText() == "NEEDLE’S");
        desk.photograph("find");
        QVERIFY(
            desk.window()->contentItem()->contains(reader.view().mapToScene(reader.view().selectionStart().center())));
        desk.press(Qt::Key_Escape);
        EVENTUALLY(!desk.find("findInText"));
    }

    void aHugeArticleBeginsBeforeAllOfItIsRead()
    {
        sandbox::Server blog;
        const QString text = QString("<p>Hay, and more of it.</p>").repeated(9000) + "<p>The end.</p>";
        Desk desk;
        desk.add(blog.serve("/feed", "text/xml",
                            sandbox::Show{.title = "Blog", .episodes = {{"1", "Huge", text}}}.rss().toUtf8()));
        gui::ArticleModel& article = *desk.model().item()->article();
        QList<qsizetype> passages;
        connect(&article, &gui::ArticleModel::articleChanged, desk.window(),
                [&] { passages.append(article.article()->passages.size()); });
        desk.clickIn("items", "Huge");
        EVENTUALLY(passages.contains(9001));
        const qsizetype ahead = passages[passages.size() - 2];
        QVERIFY2(ahead > 100 && ahead < 2000, qPrintable(QString::number(ahead)));
        auto& view = *qobject_cast<gui::ArticleView*>(desk.waitFor("articleText"));
        view.selectAll();
        QVERIFY(view.selectedText().endsWith("The end."));
        article.disconnect(desk.window());
    }

    void aLinkShowsItsAddressAndHasAMenu()
    {
        Reader reader;
        const QPoint link = reader.pointAt("the charts");
        QTest::mouseMove(reader.desk.window(), link);
        EVENTUALLY(reader.desk.text("hovered") == "All the charts\n" + reader.blog.site.url("/charts"));
        QTest::mouseClick(reader.desk.window(), Qt::RightButton, {}, link);
        reader.desk.photograph("link-menu");
        reader.desk.click("Copy link");
        QCOMPARE(QGuiApplication::clipboard()->text(), reader.blog.site.url("/charts"));
    }

    void aClickEnlargesAPictureUnlessItIsALink()
    {
        Reader reader;
        const auto hasCome = [&] {
            return !reader.blog.site.requests("/bay.png").isEmpty() && reader.pointAt("The bay at").y() > 400;
        };
        EVENTUALLY(hasCome());
        QTest::mouseClick(reader.desk.window(), Qt::LeftButton, {}, reader.pointAt("The bay at") - QPoint(0, 80));
        EVENTUALLY(reader.desk.find("largePicture") && reader.desk.find("largePicture")->height() > 400);
        reader.desk.photograph("enlarged");
        reader.desk.press(Qt::Key_Escape);
        EVENTUALLY(!reader.desk.find("largePicture"));
        useIdleBrowser();
        reader.pointAt("Looks like");
        EVENTUALLY(reader.pointAt("and 3,").y() - reader.pointAt("Looks like").y() > 80);
        QTest::mouseClick(reader.desk.window(), Qt::LeftButton, {}, reader.pointAt("Looks like") + QPoint(10, 45));
        EVENTUALLY(!reader.blog.site.requests("/leather").isEmpty());
    }

    void embeddedSoundGoesToThePlayerAndAFileToTheBrowser()
    {
        SoundSink sink;
        Reader reader;
        reader.clickOn("Surf on the bar");
        EVENTUALLY(sink.hears(440) && reader.desk.text("nowPlaying").contains("Surf on the bar"));
        QCOMPARE(reader.desk->library.feeds().size(), 1);
        useIdleBrowser();
        reader.desk.click("tables.pdf · PDF document");
        EVENTUALLY(!reader.blog.site.requests("/tables.pdf").isEmpty());
    }

    void thumbnailsAndIconsWaitForTheSwitch()
    {
        for (const int loads : {0, 1}) {
            const sandbox::Showcase blog;
            Desk desk;
            desk.model().settings()->set("reading/images", loads);
            desk.add(blog.feed());
            desk.clickIn("items", "The bay today");
            if (loads) {
                EVENTUALLY(desk.find("thumbnail") && !blog.site.requests("/favicon.ico").isEmpty());
                desk.photograph("thumbnails");
            } else {
                desk.waitFor("Load the pictures");
                desk.click("toggleStar");
                QCOMPARE(blog.site.requests().size(), blog.site.requests("/feed").size());
            }
        }
    }

    void copiesNoLinkThatHoldsASecret()
    {
        const Keyring keyring;
        sandbox::Server server;
        const QString token = sandbox::randomToken();
        const sandbox::Show show{
            .title = "Show",
            .link = server.url("/home"),
            .episodes = {
                {.guid = "1", .title = "Open", .extra = "<link>" + server.url("/open") + "</link>"},
                {.guid = "2", .title = "Signed", .extra = "<link>" + server.url("/p?t=" + token) + "</link>"}}};
        Desk desk;
        desk.add(server.serve("/feed", "text/xml", show.rss().toUtf8()) + "?token=" + token);
        for (const char* title : {"Open", "Signed"}) {
            desk.clickIn("items", title);
            desk.click("copyItemLink");
            QCOMPARE(QGuiApplication::clipboard()->text(), server.url("/open"));
        }
        EVENTUALLY(desk.shows("it was not copied"));
        desk.click("feedMenu");
        desk.click("Copy link");
        QCOMPARE(QGuiApplication::clipboard()->text(), server.url("/home"));
    }

    void scrollingMarksArticlesAsReadIfAsked()
    {
        sandbox::Server server;
        sandbox::Show show{"Long"};
        for (int number = 0; number < 60; ++number)
            show.episodes.append({QString::number(number),
                                  "Item " + QString::number(number),
                                  {},
                                  number == 1 ? server.url("/1.mp3") : QString(),
                                  0,
                                  sandbox::daysAgo(number)});
        Desk desk;
        desk.add(server.serve("/", "text/xml", show.rss().toUtf8()));
        desk.waitFor("Item 0");
        const auto scroll = [&](int speed) {
            QQuickItem* list = desk.find("items");
            QMetaObject::invokeMethod(list, "flick", Q_ARG(qreal, 0), Q_ARG(qreal, speed));
            EVENTUALLY(list->property("moving").toBool());
            EVENTUALLY(!list->property("moving").toBool());
        };
        scroll(-1000);
        scroll(1500);
        QCOMPARE(desk->library.feed(1)->unread, 60);
        desk.model().settings()->set("reading/mark-on-scrolling", 1);
        scroll(-1000);
        EVENTUALLY(desk->library.feed(1)->unread < 59);
        const auto ids = must(await(desk->library.itemIds({.feedId = 1})));
        QVERIFY(desk->library.item(ids[0])->state.read && !desk->library.item(ids[1])->state.read &&
                !desk->library.item(ids[20])->state.read);
    }

    void takesTheTypefaceThatIsChosen()
    {
        Reader reader;
        const QString sans = QFontInfo(reader.view().font()).family();
        reader.desk.model().settings()->set("reading/serif", 1);
        QVERIFY(QFontInfo(reader.view().font()).family() != sans);
        reader.desk.photograph("serif");
    }
};

LATCHKEY_TEST(ArticleViewTest)
#include "ArticleViewTest.moc"
