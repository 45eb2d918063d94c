#include "core/base/Json.h"
#include "tests/sandbox/Federation.h"
#include "tests/sandbox/HomeServer.h"
#include "tests/support/MemberScene.h"
#include "tests/support/Samples.h"

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Federation;
using Pattern = Federation::Pattern;

namespace {

struct PostScene : MemberScene {
    PostScene(const QString& method, Pattern pattern, int posts = 1, const sandbox::DevicePolicy& policy = {})
        : MemberScene(method, policy), federation(publisher, pattern)
    {
        for (int count = 0; count < posts; ++count)
            home.deliver("Tide Tables", federation.publish("Soundings"));
        must(await(app->account.logInWithToken(home.site.url(), Secret(home.token))));
        must(await(app->timeline.catchUp()));
    }

    /// Checks every post at once, and says how many show their whole text.
    qsizetype opened()
    {
        const auto ids = must(await(app->timeline.ids()));
        std::vector<Task<Result<>>> checks;
        for (const library::PostId id : ids)
            checks.push_back(app->opener.check(id));
        for (auto& check : checks)
            std::ignore = await(std::move(check));
        return std::count_if(ids.begin(), ids.end(), [this](library::PostId id) {
            return app->timeline.show(id).post.content.contains(Federation::wholeText);
        });
    }

    qsizetype presentations() const { return publisher.site.requests("/om/present").size(); }

    Federation federation;
    sandbox::HomeServer home;
};

} // namespace

class OpeningTest : public QObject {
    Q_OBJECT

private slots:
    void everyMethodOpensByThePublishersPattern_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<Pattern>("pattern");
        for (const char* method : {"url-token", "http-basic", "bearer", "dpop", "vc-presentation"}) {
            QTest::addRow("%s A", method) << method << Pattern::Bearer;
            QTest::addRow("%s B", method) << method << Pattern::Presentation;
        }
        QTest::newRow("vc-presentation C") << "vc-presentation" << Pattern::LinkedDocument;
        QTest::newRow("url-token C") << "url-token" << Pattern::LinkedDocument;
    }

    void everyMethodOpensByThePublishersPattern()
    {
        QFETCH(QString, method);
        QFETCH(Pattern, pattern);
        PostScene scene(method, pattern, 40);
        QCOMPARE(scene.opened(), 0);
        QVERIFY(scene.app->timeline.show(1).isGated);
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.opened(), 40);
        QCOMPARE(scene.presentations(), pattern == Pattern::Presentation ? 1 : 0);
        QCOMPARE(scene.publisher.site.log().contains("om-entitlement"), pattern == Pattern::LinkedDocument);

        QVERIFY(!scene.publisher.site.log().contains(scene.home.token.toLatin1()) &&
                !scene.publisher.site.log().contains("/users/listener"));
        for (const sandbox::Request& request : scene.home.site.requests())
            QVERIFY(!request.headers.contains("dpop") &&
                    (request.authorisation().isEmpty() || request.authorisation() == "Bearer " + scene.home.token));

        VERIFY_OK(await(scene.app->logins.disconnect(scene.feed)));
        scene.app.restart();
        QCOMPARE(filesHolding(scene.app.folder(), Federation::wholeText), QStringList());
    }

    void aBundleGoesByItsScopedToken()
    {
        PostScene scene("vc-presentation", Pattern::Presentation);
        sandbox::MemberPublisher aggregator({"vc-presentation"});
        scene.publisher.acceptBundlesOf(aggregator);
        VERIFY_OK(scene.refresh());
        VERIFY_OK(await(scene.app->members.withSecret(
            scene.feed, Secret(json::compact(aggregator.office.credentialFile({scene.publisher.site.url()}))))));
        QCOMPARE(scene.opened(), 1);
        QVERIFY(!scene.publisher.site.requests("/om/present").first().json().contains("presentation"));
    }

    void aStrangersHostIsAskedOnlyOnRequest()
    {
        PostScene scene("bearer", Pattern::Bearer, 0);
        sandbox::MemberPublisher stranger({});
        Federation federation(stranger, Pattern::Bearer);
        scene.home.deliver("Stranger", federation.publish("Elsewhere"));
        VERIFY_OK(scene.logIn());
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        QCOMPARE(scene.opened(), 0);
        QVERIFY(stranger.site.requests().isEmpty());
        QCOMPARE(must(await(scene.app->timeline.findMembership(1))), stranger.feed());
    }

    void theActorGoesOnlyWithConsent()
    {
        PostScene scene("dpop", Pattern::Presentation, 3);
        scene.federation.demandedActor = scene.home.actor();
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.opened(), 0);
        QCOMPARE(scene.presentations(), 1);
        VERIFY_OK(await(scene.app->opener.setSharesActor(scene.feed, true)));
        QCOMPARE(scene.opened(), 3);

        scene.publisher.extraElements = "<om:privacy>pseudonymous-required</om:privacy>";
        scene.app.clock.advance(1000);
        VERIFY_OK(scene.refresh());
        scene.publisher.site.forgetRequests();
        QCOMPARE(scene.opened(), 0);
        QVERIFY(!scene.publisher.site.log().contains("/users/listener"));
    }

    void aPseudonymousPublisherGetsNoLinkedDocument()
    {
        PostScene scene("vc-presentation", Pattern::LinkedDocument);
        scene.publisher.discovery["privacy"] = "pseudonymous";
        VERIFY_OK(scene.logIn());
        scene.opened();
        QVERIFY(!scene.publisher.site.log().contains("om-entitlement"));
    }

    void aPublisherThatDoesNotFederateIsNotAsked()
    {
        PostScene scene("bearer", Pattern::Bearer);
        scene.publisher.discovery["activitypub"] = QJsonObject{{"federates_gated_content", false}};
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.opened(), 0);
        QVERIFY(scene.publisher.site.requests("/ap/").isEmpty());
    }

    void aPresentationGoesToThePublishersOriginOnly()
    {
        PostScene scene("dpop", Pattern::Presentation);
        const sandbox::Server other;
        scene.publisher.site.reply("/ap/posts/*", sandbox::Reply{401}.with("Link", '<' + other.url("/").toLatin1() +
                                                                                       ">; rel=om-presentation"));
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.opened(), 0);
        QVERIFY(other.requests().isEmpty());
    }

    void whereASignatureIsDemandedTheMembersFeedStandsIn()
    {
        PostScene scene("bearer", Pattern::SignatureOnly);
        VERIFY_OK(scene.logIn());
        scene.opened();
        VERIFY_CONTAINS(scene.app->timeline.show(1).post.content, "exactly where they drew it");
    }

    void revocationFollowsTheLifetimeAndThePolicy()
    {
        for (const bool keepsDelivered : {false, true}) {
            PostScene scene("bearer", Pattern::Presentation);
            if (keepsDelivered)
                scene.publisher.extraElements = "<om:revocation policy='prospective-only' grace_hours='2'/>";
            VERIFY_OK(scene.logIn());
            QCOMPARE(scene.opened(), 1);
            scene.publisher.office.isMember = false;
            scene.app.clock.advance(290);
            QCOMPARE(scene.opened(), 1);
            scene.app.clock.advance(20);
            QCOMPARE(scene.opened(), keepsDelivered ? 1 : 0);
            scene.app.clock.advance(7200);
            QCOMPARE(scene.opened(), 0);
            VERIFY_CONTAINS(scene.app->timeline.show(1).post.content, "wrong sounding");
        }
    }

    void aDeviceLimitShowsOnThePublisher()
    {
        PostScene scene("dpop", Pattern::Presentation, 1, {"hard", 1, 1});
        scene.publisher.devices.addOthers(1);
        VERIFY_OK(scene.logIn());
        scene.app.clock.advance(7200);
        QCOMPARE(scene.opened(), 0);
        EVENTUALLY(scene.app->timeline.show(1).publisher->access.state == library::AccessState::DeviceLimit);
    }
};

LATCHKEY_TEST(OpeningTest)
#include "OpeningTest.moc"
