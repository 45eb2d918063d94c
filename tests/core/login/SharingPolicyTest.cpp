#include "tests/support/MemberScene.h"
#include "tests/support/Programs.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;
using library::NoticeKind;
using sandbox::Reply;

class SharingPolicyTest : public QObject {
    Q_OBJECT

private slots:
    void theKeyLastsAsLongAsTheSubscription()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        scene.app.clock.advance(86'400 * 30);
        scene.app.restart();
        VERIFY_OK(scene.refresh());
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});

        Installation another;
        another.clock.advance(86'400 * 30);
        VERIFY_OK(await(another->members.inBrowser(another.subscribe(scene.publisher.feed()), app::startBrowser)));
        QCOMPARE(scene.publisher.devices.thumbprints().size(), 2);
    }

    void aKeyThatCannotBeReadIsNotReplaced()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        const QString key = scene.thumbprint();
        const QString entry = QRegularExpression("attribute.user = (\\S+/device-\\w+)")
                                  .match(runProgram("secret-tool", {"search", "--all", "server", "Latchkey"}).errors)
                                  .captured(1);
        QCOMPARE(runProgram("secret-tool", {"clear", "user", entry}).status, 0);
        scene.app.restart();
        VERIFY_CONTAINS(errorOf(scene.refresh()), "does not replace");
        VERIFY_CONTAINS(errorOf(scene.logIn()), "does not replace");
        QCOMPARE(scene.thumbprint(), key);
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{key});
    }

    void aThrottleOnADownloadOrAnUnlockBindsEverythingPastARestart()
    {
        for (const bool unlocks : {false, true}) {
            MemberScene scene("dpop", {"soft", 3, 48});
            scene.publisher.devices.addOthers(3);
            VERIFY_OK(scene.logIn());
            scene.app.clock.advance(49 * 3600);
            const auto download = [&] { return await(scene.app->downloads.download(scene.item(0).id)); };
            const auto unlock = [&] { return await(scene.app->unlocker.unlock(scene.item(1).id)); };
            QVERIFY((unlocks ? unlock() : download()).failedWith(Cause::Throttled));
            scene.app.restart();
            VERIFY_CONTAINS(scene.access().notice->text, "limit of 3");
            scene.publisher.site.forgetRequests();
            QVERIFY(scene.refresh().failedWith(Cause::Throttled) && download().failedWith(Cause::Throttled) &&
                    unlock().failedWith(Cause::Throttled));
            QVERIFY(scene.publisher.site.requests().isEmpty());
        }
    }

    void aThrottleInTheGracePeriodOrWithoutALimitStaysQuiet()
    {
        for (const sandbox::DevicePolicy& policy : {sandbox::DevicePolicy{"soft", 3, 48}, sandbox::DevicePolicy()}) {
            MemberScene scene("dpop", policy);
            VERIFY_OK(scene.logIn());
            scene.publisher.site.reply("/feed.xml", {429});
            QVERIFY(!scene.refresh());
            QCOMPARE(scene.access().notice->kind, NoticeKind::Throttled);
            VERIFY_CONTAINS(scene.access().notice->text, "Next try");
            QVERIFY(!scene.access().notice->text.contains("limit") && scene.access().notice->reviewUrl.isEmpty());
        }
    }

    void aMalformedRefusalLosesNothing_data()
    {
        QTest::addColumn<QByteArray>("body");
        QTest::addColumn<bool>("isLimit");
        QTest::newRow("not JSON") << QByteArray("<html>No") << false;
        QTest::newRow("wrong types")
            << QByteArray("{\"error\": \"device_limit_exceeded\", \"max_devices\": [], \"current_devices\": \"many\"}")
            << true;
        QTest::newRow("unsafe link")
            << QByteArray("{\"error\": \"device_limit_exceeded\", \"review_devices_endpoint\": \"file:///etc/passwd\"}")
            << true;
        QTest::newRow("plain link")
            << QByteArray("{\"error\": \"device_limit_exceeded\", \"review_devices_endpoint\": \"http://example.org\"}")
            << true;
    }

    void aMalformedRefusalLosesNothing()
    {
        QFETCH(QByteArray, body);
        QFETCH(bool, isLimit);
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        scene.publisher.site.reply("/feed.xml", Reply::of("application/json", body, 401));
        QVERIFY(!scene.refresh());
        QCOMPARE(scene.access().state, isLimit ? AccessState::DeviceLimit : AccessState::Expired);
        QCOMPARE(scene.access().notice.value_or(library::Notice()).reviewUrl,
                 isLimit ? scene.publisher.site.url("/om/devices") : QString());
        QCOMPARE(scene.keyring.count(), 2);
    }

    void rotationIsOneInOneOut()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        const QString before = scene.thumbprint();
        VERIFY_OK(await(scene.app->keyRotation.rotate(scene.feed)));
        scene.app.restart();
        VERIFY_OK(scene.refresh());
        QVERIFY(scene.thumbprint() != before);
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
        QCOMPARE(scene.keyring.contents().count("\"d\":"), 1);
    }

    void aRotationThatNeverArrivedIsFinishedLater()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        scene.publisher.site.setDown(true);
        QVERIFY(!await(scene.app->keyRotation.rotate(scene.feed)));
        QCOMPARE(scene.keyring.contents().count("\"d\":"), 2);
        scene.publisher.site.setDown(false);
        scene.app.restart();
        VERIFY_OK(scene.refresh());
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
        QCOMPARE(scene.keyring.contents().count("\"d\":"), 1);
    }

    void aRotationWhoseAnswerWasLostCostsNoPlace()
    {
        MemberScene scene("dpop", {"hard", 1});
        VERIFY_OK(scene.logIn());
        scene.publisher.office.losesRotationReply = true;
        QVERIFY(!await(scene.app->keyRotation.rotate(scene.feed)));
        scene.app.restart();
        QVERIFY(!scene.refresh());
        QCOMPARE(scene.access().state, AccessState::Expired);
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.access().state, AccessState::Identified);
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
    }

    void aTokenThatEndedEarlyIsNotTakenForARotation()
    {
        MemberScene scene("dpop", {"hard", 1});
        VERIFY_OK(scene.logIn());
        scene.publisher.site.setDown(true);
        QVERIFY(!await(scene.app->keyRotation.rotate(scene.feed)));
        scene.publisher.site.setDown(false);
        scene.publisher.office.expireAccessTokens();
        scene.app.restart();
        VERIFY_OK(scene.refresh());
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
    }

    void aRefusedRotationKeepsTheOldKey()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        const QString before = scene.thumbprint();
        scene.publisher.site.reply("/om/rotate-device", {404});
        VERIFY_CONTAINS(errorOf(await(scene.app->keyRotation.rotate(scene.feed))), "does not offer");
        VERIFY_OK(scene.refresh());
        QCOMPARE(scene.thumbprint(), before);
    }

    void aPseudonymousPublisherLearnsNothingOfTheApp()
    {
        MemberScene scene("dpop", {"soft"});
        scene.publisher.extraElements = "<om:privacy>pseudonymous-supported</om:privacy>";
        VERIFY_OK(scene.refresh());
        scene.publisher.site.forgetRequests();
        VERIFY_OK(scene.logIn());
        VERIFY_OK(await(scene.app->downloads.download(scene.item(0).id)));
        VERIFY_OK(await(scene.app->unlocker.unlock(scene.item(1).id)));
        const QString log = scene.publisher.site.log();
        QVERIFY(!log.contains("latchkey", Qt::CaseInsensitive) && !log.contains(scene.app->library.installationId()));
    }

    void aKeyIsNotRotatedWithoutItsPseudonym()
    {
        MemberScene scene("vc-presentation", {"hard"});
        VERIFY_OK(await(scene.app->sessions.keys().obtain(scene.publisher.site.url())));
        const QString key = scene.thumbprint();
        QJsonObject file = scene.publisher.office.credentialFile();
        file["type"] = "OM-VC-SD";
        file["per_publisher_pseudonyms"] = QJsonObject{{scene.publisher.site.url(), "pseudonym-1"}};
        QVERIFY(!await(scene.app->members.withSecret(scene.feed, Secret(QJsonDocument(file).toJson()))));
        VERIFY_CONTAINS(errorOf(await(scene.app->keyRotation.rotate(scene.feed))), "new pseudonym");
        QCOMPARE(scene.thumbprint(), key);
        QVERIFY(scene.publisher.site.requests("/om/rotate-device").isEmpty());
    }
};

LATCHKEY_TEST(SharingPolicyTest)
#include "SharingPolicyTest.moc"
