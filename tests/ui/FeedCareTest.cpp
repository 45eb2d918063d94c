#include "app/gui/images/ImageStore.h"
#include "tests/sandbox/Content.h"
#include "tests/sandbox/Server.h"
#include "tests/sandbox/Show.h"
#include "tests/support/Certificates.h"
#include "tests/support/Suite.h"
#include "tests/ui/Desk.h"

using namespace latchkey;
using namespace latchkey::test;

class FeedCareTest : public QObject {
    Q_OBJECT

private slots:
    void staleFeedsCanBePrunedAndBroughtBack()
    {
        sandbox::Server server;
        Desk desk;
        for (const int days : {3, 500, 900}) {
            const QString title = u"Quiet for %1 days"_s.arg(days);
            const sandbox::Show show{.title = title, .episodes = {{"1", "One", {}, {}, 0, sandbox::daysAgo(days)}}};
            desk.add(server.serve("/" + QString::number(days), "text/xml", show.rss().toUtf8()));
            EVENTUALLY(desk.text("feedTitle") == title);
            QCOMPARE(desk.shows("Nothing new since"), days > 365);
        }
        desk.photograph("stale-feed");
        desk.click("mainMenu");
        desk.click("Stale feeds…");
        desk.click("Quiet for 500 days");
        desk.photograph("stale-feeds");
        QCOMPARE(desk.model().staleFeeds()->feeds()->count(), 2);
        desk.click("accept");
        EVENTUALLY(desk->library.feeds().size() == 2 && !desk.shows("500 days"));
        desk.click("Undo");
        EVENTUALLY(desk.shows("500 days"));
    }

    void aCertificateIsTrustedAfterItsFingerprintHasBeenSeen()
    {
        const QSslConfiguration tls = selfSigned("DNS:nas.invalid");
        const QString fingerprintEnd = http::fingerprintOf(tls.localCertificate()).right(47);
        sandbox::Server home(tls);
        Desk desk;
        desk.add(home.serve("/feed", "text/xml", sandbox::Show{"Home"}.rss().toUtf8()));
        EVENTUALLY(desk.shows(fingerprintEnd));
        desk.photograph("certificate");
        desk.click("trustCertificate");
        desk.click("accept");
        EVENTUALLY(desk.text("feedTitle") == "Home");

        desk.model().feed()->forgetPin();
        desk.click("See the certificate…");
        EVENTUALLY(desk.shows(fingerprintEnd));
        desk.photograph("certificate-question");
        desk.click("accept");
        EVENTUALLY(!desk.find("feedBanner"));
    }

    void aCoverIsDecodedOnceForEachSize()
    {
        sandbox::Server server;
        Desk desk;
        desk.add(server.serve("/feed", "text/xml", sandbox::Show{"Show"}.rss().toUtf8()));
        EVENTUALLY(desk.text("feedTitle") == "Show");
        const QString cover = server.serve("/cover.png", "image/png", sandbox::artwork(120, 1500, 1500));
        QList<QImage> shown;
        for (const qsizetype count : {1, 2}) {
            gui::ImageStore store(*desk.operator->());
            store.load(1, cover, {40, 40}, [&](const QImage& image) { shown.append(image); });
            EVENTUALLY(shown.size() == count);
            server.setDown(true);
            QCOMPARE(QFile::remove(await(store.fileOf(1, cover))), count == 1);
        }
        QCOMPARE(shown[1].size(), QSize(40, 40));
        QCOMPARE(shown[1].pixel(20, 20), shown[0].pixel(20, 20));
    }
};

LATCHKEY_TEST(FeedCareTest)
#include "FeedCareTest.moc"
