#include "core/base/Json.h"
#include "tests/sandbox/Content.h"
#include "tests/sandbox/Jws.h"
#include "tests/support/Certificates.h"
#include "tests/support/MemberScene.h"

using namespace latchkey;
using namespace latchkey::test;
using library::AccessState;
using sandbox::MemberPublisher;
using sandbox::Reply;

namespace {

QByteArray feedNaming(const MemberPublisher& provider, const QString& more = {})
{
    const QString tags = "<om:provider>%1</om:provider><om:authMethod>%2</om:authMethod>";
    return sandbox::Show{.title = "Elsewhere", .extra = tags.arg(provider.site.url(), provider.options.method) + more}
        .rss()
        .toUtf8();
}

} // namespace

class StrangersTest : public QObject {
    Q_OBJECT

private slots:
    void aStrangersLoginDoesNotLeadToAnotherPublisher_data()
    {
        QTest::addColumn<QString>("trick");
        QTest::addColumn<QString>("reason");
        QTest::newRow("its resource") << "resource"
                                      << "for another site";
        QTest::newRow("its login server") << "server"
                                          << "neither its own host";
        QTest::newRow("a login server that only the library knows") << "unlisted"
                                                                    << "neither its own host";
        QTest::newRow("no issuer") << "nameless"
                                   << "does not say which";
        QTest::newRow("a pair in metadata") << "metadata"
                                            << "does not vouch";
        QTest::newRow("a pair in discovery") << "discovery"
                                             << "does not vouch";
        QTest::newRow("its provider") << "provider"
                                      << "does not say that it has feeds";
    }

    void aStrangersLoginDoesNotLeadToAnotherPublisher()
    {
        QFETCH(QString, trick);
        QFETCH(QString, reason);
        MemberScene scene("bearer");
        MemberPublisher& honest = scene.publisher;
        MemberPublisher stranger({"bearer"});
        const QString resource = "/.well-known/oauth-protected-resource";
        if (trick == "unlisted") {
            for (const QString& path : {resource, QString("/.well-known/open-membership")})
                honest.site.reply(path, {404});
        }
        if (trick == "resource" || trick == "server" || trick == "unlisted") {
            stranger.site.reply(resource,
                                Reply::json({{"resource", (trick == "resource" ? honest : stranger).site.url()},
                                             {"authorization_servers", QJsonArray{honest.site.url()}}}));
        } else if (trick == "discovery") {
            for (sandbox::Server* site : {&stranger.site, &honest.site})
                site->reply("/.well-known/oauth-authorization-server", {404});
            stranger.discovery["authorization_endpoint"] = honest.site.url("/oauth/authorize");
        } else if (trick == "provider") {
            stranger.site.reply(resource, {404});
            stranger.site.serve("/feed.xml", "text/xml", feedNaming(honest));
        } else {
            stranger.office.metadata["authorization_endpoint"] = honest.site.url("/oauth/authorize");
            stranger.office.metadata.remove("registration_endpoint");
            if (trick == "nameless")
                stranger.office.metadata.remove("issuer");
        }
        VERIFY_CONTAINS(
            errorOf(await(scene.app->members.inBrowser(scene.app.subscribe(stranger.feed()), app::startBrowser))),
            reason);
        QCOMPARE(honest.office.codes + honest.office.secrets, QStringList());
    }

    void aPromisedIssMustComeAndBeRight()
    {
        MemberScene scene("bearer");
        sandbox::TokenOffice& office = scene.publisher.office;
        office.metadata["authorization_response_iss_parameter_supported"] = true;
        for (const QString iss : {"", "https://other.example"}) {
            office.iss = iss;
            VERIFY_CONTAINS(errorOf(scene.logIn()), "does not name the login server");
        }
        QVERIFY(scene.publisher.site.requests("/oauth/token").isEmpty());
        office.iss = scene.publisher.site.url();
        VERIFY_OK(scene.logIn());
    }

    void aLoginServerOnAnotherOriginIsToldWhomTheTokenIsFor()
    {
        MemberScene scene("bearer");
        MemberPublisher host({"bearer"});
        sandbox::Server& site = scene.publisher.site;
        site.reply("/.well-known/oauth-protected-resource",
                   Reply::json({{"resource", site.url()}, {"authorization_servers", QJsonArray{host.site.url()}}}));
        site.route("/feed.xml", [&](const sandbox::Request& request) {
            return host.guard(request, Reply::feed(request, feedNaming(scene.publisher)));
        });
        host.office.metadata["protected_resources"] = QJsonArray{site.url()};
        VERIFY_OK(scene.logIn());
        QCOMPARE(scene.access().state, AccessState::Identified);
        QCOMPARE(host.site.requests("/oauth/token").first().field("resource"), site.url());

        // One that has no members of its own need not list its customers, but its tokens have to be ours.
        host.office.metadata.remove("protected_resources");
        for (const QString name : {"open-membership", "oauth-protected-resource"})
            host.site.reply("/.well-known/" + name, {404});
        VERIFY_OK(scene.logIn());
        const QString foreign = "e30." + sandbox::base64Url(json::compact({{"aud", "https://other.example"}})) + ".e30";
        host.site.reply("/oauth/token", Reply::json({{"access_token", foreign}}));
        VERIFY_CONTAINS(errorOf(scene.logIn()), "for another publisher");
        QVERIFY(!site.log().contains(foreign.toLatin1()));
    }

    void aStrangerThatNamesTheProviderGetsNoProofOfItsKey()
    {
        MemberScene scene("dpop", {"hard"});
        VERIFY_OK(scene.logIn());
        sandbox::Server stranger;
        stranger.serve("/*", "text/xml", feedNaming(scene.publisher));
        // An open redirect does not make the stranger's document the provider's.
        scene.publisher.site.reply("/go", Reply::redirect(stranger.url("/discovery")));
        stranger.reply("/discovery",
                       Reply::json({{"provider", scene.publisher.site.url()}, {"feed_url", stranger.url()}}));
        stranger.serve(
            "/crafty", "text/xml",
            feedNaming(scene.publisher, "<om:discovery>" + scene.publisher.site.url("/go") + "</om:discovery>"));

        scene.app.subscribe(stranger.url("/private/" + sandbox::randomToken()));
        for (const char* path : {"/plain", "/crafty"})
            VERIFY_OK(
                await(scene.app->members.withSecret(scene.app.subscribe(stranger.url(path)), Secret("some-token"))));
        await(scene.app->refresher.refreshAll());
        QVERIFY(stranger.log().contains("dpop:"));
        for (const sandbox::Request& request : stranger.requests())
            QVERIFY(sandbox::verifyJws(request.headers.value("dpop")).value_or(sandbox::Jws()).thumbprint !=
                    scene.thumbprint());
        QCOMPARE(scene.publisher.devices.thumbprints(), QStringList{scene.thumbprint()});
    }

    void aFeedElsewhereIsLoggedInToOnceTheProviderOrTheListenerVouches()
    {
        for (const bool byProvider : {true, false}) {
            MemberScene scene("bearer");
            sandbox::Server host;
            const QString address = host.serve("/feed", "text/xml", feedNaming(scene.publisher));
            if (byProvider)
                scene.publisher.discovery["feeds"] = QJsonArray{address};
            const auto feed = scene.app.subscribe(address);
            if (!byProvider)
                VERIFY_OK(await(scene.app->members.setTrustsHost(feed, true)));
            VERIFY_OK(await(scene.app->members.inBrowser(feed, app::startBrowser)));
            QVERIFY(scene.publisher.office.knows(host.requests().last().authorisation().mid(7)));
        }
    }

    void aStrangerCannotSellAnotherPublishersMembership()
    {
        MemberScene scene("bearer");
        MemberPublisher stranger({"bearer"});
        stranger.discovery["endpoints"] = scene.publisher.discovery.value("endpoints");
        stranger.discovery["gifts"] = scene.publisher.discovery.value("gifts");
        const auto feed = scene.app.subscribe(stranger.feed());
        QVERIFY(await(scene.app->checkout.start(feed, {"paid-monthly"}, app::startBrowser)).failedWith(Cause::Refused));
        QVERIFY(await(scene.app->checkout.redeem(feed, Secret("gift-code"))).failedWith(Cause::Refused));
        QVERIFY(scene.publisher.site.requests("/api").isEmpty());
    }

    void anAddressPastedIntoAStrangersFeedStaysWithItsOwnHost()
    {
        for (const int status : {200, 401}) {
            MemberScene scene("url-token");
            MemberPublisher stranger({"url-token"});
            stranger.discovery["feed_url"] = scene.publisher.feed();
            const auto feed = scene.app.subscribe(stranger.feed());
            scene.publisher.site.reply(QUrl(scene.publisher.personalFeed()).path(),
                                       {status, {}, sandbox::Show{"No tags"}.rss().toUtf8()});
            QCOMPARE(bool(await(scene.app->members.withSecret(feed, Secret(scene.publisher.personalFeed())))),
                     status == 200);
            std::ignore = await(scene.app->checkout.portalPage(feed));
            QVERIFY(!stranger.site.log().contains(scene.publisher.office.feedToken.toLatin1()));
        }
    }

    void aFeedThatMovesBringsNothingThatItsOldHostSaid()
    {
        Installation app;
        const MemberPublisher stranger({"bearer"});
        sandbox::Server before;
        sandbox::Server after;
        const auto feed = app.subscribe(before.serve("/feed", "text/xml", feedNaming(stranger)));
        const QByteArray plain = sandbox::Show{"Elsewhere"}.rss().toUtf8();
        after.route("/feed", [&](const sandbox::Request& request) {
            return request.headers.contains("if-none-match") ? Reply{304} : Reply{200, {}, plain};
        });
        before.reply("/feed", Reply::redirect(after.url("/feed"), 301));
        VERIFY_OK(await(app->refresher.refresh(feed)));
        QVERIFY(after.requests().first().headers.contains("if-none-match"));
        QCOMPARE(app.feed(feed).url, after.url("/feed"));
        QVERIFY(!app.feed(feed).membership.exists());
    }

    void aRedirectFromHttpsToHttpCarriesNoToken()
    {
        const Keyring keyring;
        const QSslConfiguration tls = selfSigned("IP:127.0.0.1");
        trust(tls);
        sandbox::Server secure(tls);
        sandbox::Server plain;
        Installation app;
        // Both origins are the login's own, and loopback would otherwise pass for secure.
        plain.reply("/.well-known/open-membership",
                    Reply::json({{"provider", plain.url()}, {"feed_url", secure.url()}}));
        const sandbox::Show show{.extra = "<om:provider>" + plain.url() +
                                          "</om:provider><om:authMethod>bearer</om:authMethod>",
                                 .episodes = {{"1", "One", {}, secure.url("/audio")}}};
        const auto feed = app.subscribe(secure.serve("/feed", "text/xml", show.rss().toUtf8()));
        VERIFY_OK(await(app->members.withSecret(feed, Secret("the-members-token"))));
        secure.reply("/audio", Reply::redirect(plain.serve("/audio", "audio/wav", sandbox::melody(1, 1))));
        VERIFY_CONTAINS(errorOf(await(app->downloads.download(app.items(feed).first().id))), "plain HTTP");
        QVERIFY(secure.log().contains("the-members-token") && !plain.log().contains("the-members-token"));
    }

    void aPseudonymousPublisherGetsNoCredentialThatSaysWhoYouAre_data()
    {
        QTest::addColumn<QString>("name");
        QTest::addColumn<QString>("value");
        QTest::newRow("email") << "email"
                               << "member@mail.example";
        QTest::newRow("subject id") << "id"
                                    << "did:web:member.example";
        QTest::newRow("group") << "group"
                               << "crew";
        QTest::newRow("a key that another issuer knows") << "issuer"
                                                         << "did:web:issuer.example";
    }

    void aPseudonymousPublisherGetsNoCredentialThatSaysWhoYouAre()
    {
        QFETCH(QString, name);
        QFETCH(QString, value);
        MemberScene scene("vc-presentation");
        scene.publisher.discovery["privacy"] = "pseudonymous";
        QJsonObject file = scene.publisher.office.credentialFile();
        QJsonObject credential = file["credential_jsonld"].toObject();
        QJsonObject subject = credential["credentialSubject"].toObject();
        (name == "issuer" ? credential : subject)[name] = value;
        credential["credentialSubject"] = subject;
        file["credential_jsonld"] = credential;
        VERIFY_CONTAINS(errorOf(await(scene.app->members.withSecret(scene.feed, Secret(json::compact(file))))),
                        "Log in another way");
        QVERIFY(scene.publisher.site.requests("/om/verify").isEmpty());
        // One that the publisher made for a key of its own tells it nothing.
        VERIFY_OK(scene.logIn());
    }
};

LATCHKEY_TEST(StrangersTest)
#include "StrangersTest.moc"
