#include "tests/sandbox/Federation.h"
#include "tests/support/MemberScene.h"
#include "tests/support/Samples.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;

namespace {

QStringList leaks(const MemberScene& scene)
{
    QStringList files;
    for (const QString& secret : scene.publisher.office.secrets)
        files += filesHolding(scene.app.folder(), secret);
    return files;
}

QString revealed(const MemberScene& scene, const QString& stored)
{
    return must(await(scene.app->credentials.reveal(scene.feed, stored))).toString();
}

} // namespace

class EchoTest : public QObject {
    Q_OBJECT

private slots:
    void aFeedMayRepeatATokenThatWasJustRenewed()
    {
        MemberScene scene("bearer");
        VERIFY_OK(scene.logIn());
        sandbox::TokenOffice& office = scene.publisher.office;
        scene.publisher.site.intercept([&](const sandbox::Request& request, Reply reply) {
            if (request.path() == "/feed.xml" && reply.status == 200) {
                const QByteArray all = office.secrets.join('-').toLatin1();
                reply.body.replace("Casting off", all).replace("/art.png", "/art.png?t=" + all);
                reply.headers = {{"ETag", '"' + all + '"'}, {"WWW-Authenticate", "Bearer notice=\"" + all + '"'}};
            }
            return reply;
        });
        for (const bool isAnnounced : {true, false}) {
            isAnnounced ? scene.app.clock.advance(7200) : office.expireAccessTokens();
            scene.app.restart();
            VERIFY_OK(await(scene.app->refresher.refresh(scene.feed, refresh::Refresher::Mode::Unconditional)));
            QCOMPARE(leaks(scene), QStringList());
            QCOMPARE(revealed(scene, scene.app.feed(scene.feed).image),
                     scene.publisher.site.url("/art.png?t=" + office.secrets.join('-')));
        }
    }

    void anEntitlementDocumentMayHoldTheToken()
    {
        MemberScene scene("vc-presentation");
        sandbox::Federation federation(scene.publisher, sandbox::Federation::Pattern::LinkedDocument);
        QString document;
        scene.publisher.site.reply("/api/entitlements", {404});
        scene.publisher.site.intercept([&](const sandbox::Request& request, const Reply& reply) {
            QJsonObject issued = QJsonDocument::fromJson(reply.body).object();
            if (request.path() != "/om/verify")
                return reply;
            issued["entitlement_url"] = document =
                scene.publisher.site.url("/e?t=" + issued["access_token"].toString());
            return Reply::json(issued);
        });
        VERIFY_OK(scene.logIn());
        federation.publish("Soundings");
        VERIFY_OK(await(scene.app->actors.follow(federation.handle())));
        VERIFY_OK(await(scene.app->opener.check(1)));
        QCOMPARE(leaks(scene), QStringList());
        VERIFY_CONTAINS(scene.publisher.site.log(), '<' + document + ">; rel=\"om-entitlement\"");
    }

    void aReviewLinkMayHoldTheToken()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        const QString link = scene.publisher.site.url("/om/devices?t=" + scene.publisher.office.secrets.first());
        scene.publisher.site.reply(
            "/feed.xml", Reply::json({{"error", "device_limit_exceeded"}, {"review_devices_endpoint", link}}, 401));
        const auto refreshed = scene.refresh();
        QVERIFY(refreshed.failedWith(Cause::DeviceLimit) && !refreshed.error().link.contains("?t="));
        QCOMPARE(leaks(scene), QStringList());
        QCOMPARE(revealed(scene, scene.access().notice->reviewUrl), link);
    }

    void anEndpointMayHoldTheToken()
    {
        MemberScene scene("url-token");
        const QString token = scene.publisher.office.feedToken;
        scene.publisher.extraElements = "<om:unlock>/unlock/essay?t=" + token + "</om:unlock>";
        scene.publisher.site.intercept([&](const sandbox::Request& request, Reply reply) {
            if (request.path().startsWith("/feed/om"))
                reply.body.replace("<om:provider>",
                                   "<om:signup>/join?t=" + token.toLatin1() + "</om:signup><om:provider>");
            return reply;
        });
        VERIFY_OK(scene.logIn());
        QCOMPARE(filesHolding(scene.app.folder(), token), QStringList());
        QCOMPARE(revealed(scene, access::Terms::of(scene.app.feed(scene.feed).membership).signUpPage),
                 scene.publisher.site.url("/join?t=" + token));
    }

    void theRotationEndpointMayHoldTheToken()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        const QString query = "?t=" + scene.publisher.office.secrets.first();
        QJsonObject policy = scene.publisher.discovery["sharing_policy"].toObject();
        policy["rotate_device_endpoint"] = scene.publisher.site.url("/om/rotate-device" + query);
        scene.publisher.discovery["sharing_policy"] = policy;
        scene.app.clock.advance(2 * 86'400);
        VERIFY_OK(scene.refresh());
        QCOMPARE(leaks(scene), QStringList());
        VERIFY_OK(await(scene.app->keyRotation.rotate(scene.feed)));
        QVERIFY(scene.publisher.site.log().contains("/om/rotate-device" + query.toLatin1()));
    }

    void aTokenInTheNameOfAHostIsNotLookedUp()
    {
        MemberScene scene("bearer");
        VERIFY_OK(scene.logIn());
        const QString token = scene.publisher.office.secrets.first();
        scene.publisher.site.reply("/media/*", Reply::redirect("https://" + token + ".invalid/"));
        const QString error = errorOf(await(scene.app->downloads.download(scene.item(0).id)));
        QVERIFY2(error.contains("name of a host") && !error.contains(token, Qt::CaseInsensitive), qPrintable(error));
    }
};

LATCHKEY_TEST(EchoTest)
#include "EchoTest.moc"
