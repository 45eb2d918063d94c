#include "core/media/Player.h"
#include "tests/core/transfer/Moving.h"
#include "tests/support/MemberScene.h"
#include "tests/support/SoundSink.h"

using namespace latchkey;
using namespace latchkey::test;
using transfer::DeviceChoice;
using transfer::ExportFormat;

class DeviceStepTest : public QObject {
    Q_OBJECT

private slots:
    void bothPathsEndWithAPlayingEpisode_data()
    {
        QTest::addColumn<ExportFormat>("format");
        QTest::addColumn<DeviceChoice>("choice");
        QTest::newRow("memberships, key kept") << ExportFormat::JweMemberships << DeviceChoice::KeepKey;
        QTest::newRow("memberships, key rotated") << ExportFormat::JweMemberships << DeviceChoice::Rotate;
        QTest::newRow("library, key kept") << ExportFormat::Library << DeviceChoice::KeepKey;
        QTest::newRow("library, key rotated") << ExportFormat::Library << DeviceChoice::Rotate;
    }

    void bothPathsEndWithAPlayingEpisode()
    {
        QFETCH(ExportFormat, format);
        QFETCH(DeviceChoice, choice);
        SoundSink sink;
        MemberScene scene("dpop", {"hard", 3});
        scene.publisher.devices.addOthers(2);
        VERIFY_OK(scene.logIn());
        const QByteArray file = exported(scene.app, format);
        Installation other;
        scene.publisher.site.forgetRequests();
        VERIFY_CONTAINS(imported(other, file), "failed This publisher allows 3 device");
        QVERIFY(!scene.publisher.site.log().contains("authorization") && !scene.publisher.site.log().contains("dpop:"));

        QCOMPARE(imported(other, file, choice), "imported");
        media::Player player(other->library, other->episodes);
        player.play(other.items(1).first().id);
        EVENTUALLY(sink.hears(440));
        const QString key = other->sessions.keys().thumbprint(scene.publisher.site.url());
        QCOMPARE(scene.publisher.devices.thumbprints().mid(2), QStringList{key});
        QCOMPARE(key == scene.thumbprint(), choice == DeviceChoice::KeepKey);
        QCOMPARE(bool(scene.refresh()), choice == DeviceChoice::KeepKey);
    }

    void aPersonalAddressTakesItsKeyAlong()
    {
        for (const DeviceChoice choice : {DeviceChoice::KeepKey, DeviceChoice::Rotate}) {
            MemberScene scene("url-token", {"hard", 1});
            // The policy is then in a feed that counts whoever asks for it.
            scene.publisher.discovery.remove("sharing_policy");
            VERIFY_OK(scene.logIn());
            const QByteArray file = exported(scene.app, ExportFormat::JweMemberships);
            Installation other;
            QCOMPARE(imported(other, file, choice), "imported");
            VERIFY_OK(await(other->downloads.download(other.items(1).first().id)));
            const QString key = other->sessions.keys().thumbprint(scene.publisher.site.url());
            QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{key});
            QCOMPARE(key == scene.thumbprint(), choice == DeviceChoice::KeepKey);
        }
    }

    void aPlainFileSaysThatItCostsADevice()
    {
        MemberScene scene("url-token", {"hard"});
        VERIFY_OK(scene.logIn());
        const QTemporaryDir folder;
        const auto report =
            must(await(scene.app->exporter.write({folder.filePath("f"), ExportFormat::PlainMemberships})));
        VERIFY_CONTAINS(report.warnings.join(' '), "counts as a new device");
        QVERIFY(!readFile(folder.filePath("f")).contains("jwk"));
        Installation other;
        VERIFY_CONTAINS(imported(other, readFile(folder.filePath("f")), DeviceChoice::KeepKey),
                        "imported The file has no device key");
    }

    void twoLoginsToOnePublisherSurviveTheRotation()
    {
        MemberScene scene("dpop", {"hard", 1});
        VERIFY_OK(scene.logIn());
        VERIFY_OK(await(scene.app->members.inBrowser(scene.app.subscribe(scene.publisher.site.url("/feed-2.xml")),
                                                     app::startBrowser)));
        Installation other;
        QCOMPARE(imported(other, exported(scene.app, ExportFormat::JweMemberships), DeviceChoice::Rotate),
                 "imported\nimported");
        for (const library::FeedId feed : {1, 2})
            VERIFY_OK(await(other->refresher.refresh(feed)));
        QCOMPARE(scene.publisher.devices.thumbprints().size(), 1);
    }
};

LATCHKEY_TEST(DeviceStepTest)
#include "DeviceStepTest.moc"
