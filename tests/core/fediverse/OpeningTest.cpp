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
        VERIFY_OK(await(scene.app->disclosure.setSharesActor(scene.feed, true)));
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

    void aRefusalIsAMatterOfThatPostAlone_data() { everyMethodOpensByThePublishersPattern_data(); }

    void aRefusalIsAMatterOfThatPostAlone()
    {
        QFETCH(QString, method);
        QFETCH(Pattern, pattern);
        PostScene scene(method, pattern, 4);
        scene.publisher.site.intercept([](const sandbox::Request& request, const sandbox::Reply& reply) {
            const bool isNewest = request.path() == "/ap/posts/3" || request.body.contains("/ap/posts/3");
            return isNewest ? sandbox::Reply{401}.with("WWW-Authenticate", "Bearer error=\"invalid_token\"") : reply;
        });
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.opened(), 3);
        QCOMPARE(scene.access().state, library::AccessState::Identified);
    }

    void wordsAboutSigningInAreNoDemandForASignature()
    {
        for (const QByteArray challenge : {"", "Bearer realm=\"om\""}) {
            PostScene scene("bearer", Pattern::Presentation);
            scene.publisher.discovery["activitypub"] = QJsonObject{
                {"federates_gated_content", true}, {"presentation_endpoint", scene.publisher.site.url("/om/present")}};
            scene.publisher.site.intercept([&](const sandbox::Request& request, const sandbox::Reply& reply) {
                const auto refusal = sandbox::Reply::json({{"error", "Please sign in. You are not signed in."}}, 401);
                if (!request.path().startsWith("/ap/posts") || reply.status != 401)
                    return reply;
                return challenge.isEmpty() ? refusal : refusal.with("WWW-Authenticate", challenge);
            });
            VERIFY_OK(scene.logIn());
            QCOMPARE(scene.opened(), 1);
        }
    }

    void aReplyHoldsNothingThatWasUnlocked()
    {
        PostScene scene("bearer", Pattern::Bearer);
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.opened(), 1);
        const fediverse::Draft draft = must(scene.app->composer.forReply(1));
        QCOMPARE(draft.text + draft.warning, "@tidetables ");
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

    void theBindingReachesThePublisherForPatternA_data()
    {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("when");
        for (const char* method : {"url-token", "http-basic", "bearer", "dpop", "vc-presentation"}) {
            for (const QByteArray when : {"login", "later", "checkout", "redemption"}) {
                if (QByteArray(method) != "http-basic" || when.startsWith('l'))
                    QTest::addRow("%s at %s", method, when.data()) << method << QString(when);
            }
        }
    }

    void theBindingReachesThePublisherForPatternA()
    {
        QFETCH(QString, method);
        QFETCH(QString, when);
        PostScene scene(method, Pattern::Bearer);
        Installation& app = scene.app;
        scene.federation.demandedActor = scene.home.actor();
        const auto pay = [&](bool isGift) {
            return await(app->checkout.finish(
                must(await(app->checkout.start(scene.feed, {"paid-monthly", isGift}, app::startBrowser)))));
        };
        if (when == "later") {
            VERIFY_OK(scene.logIn());
            QCOMPARE(scene.opened(), 0);
            QVERIFY(!scene.publisher.site.log().contains("listener"));
            VERIFY_OK(await(app->disclosure.setSharesActor(scene.feed, true)));
        } else {
            VERIFY_OK(await(app->disclosure.setConsent(scene.feed, true)));
        }
        if (when == "login")
            VERIFY_OK(scene.logIn());
        if (when == "checkout") {
            VERIFY_OK(pay(false));
            QCOMPARE(scene.publisher.site.requests("/api/checkout").first().json().value("actor"), scene.home.actor());
        }
        if (when == "redemption") {
            VERIFY_OK(pay(true));
            QVERIFY(!scene.publisher.site.log().contains("listener"));
            const Secret code(
                must(await(app->wallet.reveal(app->wallet.all().last().entry)))["redemption_token"].toString());
            // The sandbox sends a gift's login along only where the method needs no browser.
            if (must(await(app->checkout.redeem(scene.feed, code))) == login::Checkout::Outcome::NeedsLogin)
                VERIFY_OK(scene.logIn());
            QCOMPARE(scene.publisher.site.requests("/api/gift").first().json().value("actor"), scene.home.actor());
        }
        QCOMPARE(scene.publisher.office.boundActor, scene.home.actor());
        QCOMPARE(scene.opened(), 1);
        QVERIFY(app.feed(scene.feed).membership.isActorTold);

        VERIFY_OK(await(app->disclosure.setSharesActor(scene.feed, false)));
        scene.publisher.site.forgetRequests();
        app.clock.advance(7200);
        VERIFY_OK(scene.refresh());
        QVERIFY(!scene.publisher.site.log().contains("actor"));
    }

    void aBindingThatWasNotTakenIsNotCalledTold()
    {
        PostScene scene("http-basic", Pattern::Bearer);
        scene.publisher.site.reply("/api/token", {400});
        VERIFY_OK(scene.logIn());
        VERIFY_CONTAINS(errorOf(await(scene.app->disclosure.setSharesActor(scene.feed, true))), "not been told");
        QVERIFY(!scene.app.feed(scene.feed).membership.isActorTold);
    }

    void aPseudonymousPublishersOutboxIsNotToldTheApp()
    {
        PostScene scene("bearer", Pattern::Bearer);
        scene.publisher.extraElements = "<om:privacy>pseudonymous</om:privacy>";
        VERIFY_OK(scene.refresh());
        scene.publisher.site.forgetRequests();
        VERIFY_OK(await(scene.app->actors.follow(scene.federation.handle())));
        VERIFY_OK(await(scene.app->timeline.catchUp()));
        VERIFY_OK(await(scene.app->timeline.findMembership(1)));
        QVERIFY(!scene.publisher.site.requests("/ap/outbox").isEmpty() &&
                !scene.publisher.site.log().contains("Latchkey"));
    }
};

LATCHKEY_TEST(OpeningTest)
#include "OpeningTest.moc"
