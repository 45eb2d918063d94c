#include "core/transfer/MembershipFile.h"
#include "core/base/Json.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/Jcs.h"
#include "core/crypto/Jwe.h"
#include "tests/core/transfer/Moving.h"
#include "tests/sandbox/Jws.h"
#include "tests/support/MemberScene.h"
#include "tests/support/Programs.h"

using namespace latchkey;
using namespace latchkey::test;
using transfer::ExportFormat;

namespace {

QByteArray sealed(QJsonObject document)
{
    document.remove("integrity");
    return must(crypto::encryptJwe(transfer::writeMembershipFile(document, std::nullopt), passphrase));
}

QJsonObject contentOf(const QByteArray& file)
{
    return json::parse(must(crypto::decryptJwe(file, passphrase)));
}

QJsonObject recordsOf(QJsonObject document)
{
    for (const char* name : {"exported_at", "exported_by", "subject", "integrity"})
        document.remove(name);
    return document;
}

QJsonObject documentWith(const QJsonArray& memberships)
{
    return {{"type", "OMMembershipExport"}, {"spec_version", "1.0"}, {"memberships", memberships}};
}

/// A publisher that takes whatever it is shown.
void serveAgreeably(sandbox::Server& site, const QString& method)
{
    site.reply("/.well-known/open-membership", sandbox::Reply::json({{"provider", site.url()},
                                                                     {"auth_methods", QJsonArray{method}},
                                                                     {"verification_endpoint", site.url("/verify")}}));
    site.reply("/verify", sandbox::Reply::json({{"access_token", "short-lived"}}));
    site.serve("/feed/*", "text/xml",
               "<rss><channel><title>Sample</title><om:provider>" + site.url().toUtf8() +
                   "</om:provider></channel></rss>");
}

} // namespace

class MembershipFileTest : public QObject {
    Q_OBJECT

private slots:
    void aToBToAIsLossless_data()
    {
        QTest::addColumn<QString>("shape");
        QTest::addColumn<bool>("isReachable");
        QTest::addColumn<bool>("isSample");
        for (const char* shape : {"url-token", "bearer", "dpop", "om-vc", "om-vc-sd", "bundle"}) {
            for (const bool isSample : {false, true}) {
                QTest::addRow("%s%s", isSample ? "sample " : "", shape) << shape << true << isSample;
                QTest::addRow("%s%s offline", isSample ? "sample " : "", shape) << shape << false << isSample;
            }
        }
    }

    void aToBToAIsLossless()
    {
        QFETCH(bool, isSample);
        if (isSample)
            REQUIRE_SAMPLES("open-membership");
        QFETCH(QString, shape);
        QFETCH(bool, isReachable);
        const Keyring keyring;
        sandbox::Server site;
        site.setDown(!isReachable);
        // The files name made-up hosts and have placeholders for keys.
        const QDir folder = isSample ? sampleFolder("open-membership") : QDir(LATCHKEY_EXPORTS);
        QString text = readFile(folder.filePath("export-" + shape + ".json"));
        const QJsonObject key = sandbox::makeKey();
        text.replace(QRegularExpression("https://[a-z-]+\\.example"), site.url())
            .replace("2026-04-24T11", "2099-04-24T11");
        for (const QString part : {"d", "x"})
            text.replace(QRegularExpression('"' + part + "\": \"dummy[^\"]*\""),
                         '"' + part + "\": \"" + key[part].toString() + '"');
        text.replace("\"added_at\"", "\"x-record\": [1.5, null], \"added_at\"")
            .replace("\"credential\": {", "\"credential\": {\"x-credential\": {},");
        QJsonObject original = json::parse(text.toUtf8());
        original["x-document"] = "kept";
        original["gifts_pending"] = QJsonArray{
            QJsonObject{{"redemption_url", site.url("/gift")}, {"redemption_token", "gift-1"}, {"x-gift", true}}};
        serveAgreeably(site, original.value("memberships")[0]["auth_method"].toString());

        Installation a;
        Installation b;
        const QString first = imported(a, sealed(original));
        QVERIFY2(first.startsWith(isReachable || shape == "bundle" ? "imported" : "pending"), qPrintable(first));
        imported(b, exported(a, ExportFormat::JweMemberships));
        const QByteArray back = exported(b, ExportFormat::JweMemberships);
        QCOMPARE(recordsOf(contentOf(back)), recordsOf(original));
        QVERIFY(!imported(a, back).contains("failed"));
        QCOMPARE(recordsOf(contentOf(exported(a, ExportFormat::JweMemberships))), recordsOf(original));
        QVERIFY(!site.log().contains("urn:uuid"));
    }

    void aLiveLoginMoves_data()
    {
        QTest::addColumn<QString>("method");
        for (const char* method : {"url-token", "bearer", "dpop", "vc-presentation"})
            QTest::newRow(method) << method;
    }

    void aLiveLoginMoves()
    {
        QFETCH(QString, method);
        MemberScene scene(method);
        VERIFY_OK(scene.logIn());
        const QByteArray file = exported(scene.app, ExportFormat::AgeMemberships);
        scene.publisher.office.expireAccessTokens();
        Installation other;
        QCOMPARE(imported(other, file), "imported");
        VERIFY_OK(await(other->downloads.download(other.items(1).first().id)));
        QCOMPARE(imported(other, file), "unchanged");
        QCOMPARE(filesHolding(other.folder(), scene.publisher.office.feedToken), QStringList());
    }

    void anOfflineRecordIsCheckedLater()
    {
        MemberScene scene;
        VERIFY_OK(scene.logIn());
        const QByteArray file = exported(scene.app, ExportFormat::JweMemberships);
        Installation other;
        scene.publisher.site.setDown(true);
        QVERIFY(imported(other, file).startsWith("pending"));
        scene.publisher.site.setDown(false);
        other.restart();
        await(transfer::retryPending(other->parts));
        QCOMPARE(other.feed(1).access.state, library::AccessState::Identified);
        QVERIFY(other->wallet.all().isEmpty());
    }

    void aRecordThatFailsIsDiscardedAndTheRestGoOn()
    {
        MemberScene scene("url-token");
        sandbox::MemberPublisher lapsed({"url-token"});
        sandbox::MemberPublisher mismatched({"url-token"});
        lapsed.office.isMember = false;
        mismatched.discovery["provider"] = "https://other.example";
        QJsonArray records;
        for (const auto* publisher : {&lapsed, &mismatched, &scene.publisher})
            records.append(QJsonObject{{"provider", publisher->site.url()},
                                       {"feed_url", publisher->personalFeed()},
                                       {"auth_method", "url-token"}});
        const QStringList report =
            imported(scene.app, transfer::writeMembershipFile(documentWith(records), std::nullopt)).split('\n');
        VERIFY_CONTAINS(report[0], "no longer accepts");
        VERIFY_CONTAINS(report[1], "mismatch");
        QCOMPARE(report[2], "imported");
        QVERIFY(mismatched.site.requests("/feed").isEmpty());
        QCOMPARE(scene.app->library.feeds().size(), 1);
        QCOMPARE(scene.keyring.count(), 1);
    }

    void aCollisionNeedsConsentAndANewerRecord()
    {
        MemberScene scene("bearer");
        VERIFY_OK(scene.logIn());
        const QByteArray older = exported(scene.app, ExportFormat::JweMemberships);
        Installation other;
        QCOMPARE(imported(other, older), "imported");
        scene.app.clock.advance(100);
        const QByteArray newer = exported(scene.app, ExportFormat::JweMemberships);
        VERIFY_CONTAINS(imported(other, newer), "skipped");
        QCOMPARE(imported(other, newer, {}, true), "imported");
        VERIFY_CONTAINS(imported(other, older, {}, true), "newer login");
    }

    void plainTextIsForPersonalAddressesOnly()
    {
        MemberScene scene("bearer");
        VERIFY_OK(scene.logIn());
        VERIFY_CONTAINS(errorOf(exported(scene.app, {.format = ExportFormat::PlainMemberships})),
                        "never written in plain text");
        QCOMPARE(json::parse(must(exported(scene.app, {.format = ExportFormat::PlainMemberships, .excluded = {"1"}})))
                     .value("memberships"),
                 QJsonArray());
        VERIFY_CONTAINS(
            imported(scene.app, json::compact(contentOf(exported(scene.app, ExportFormat::JweMemberships)))),
            "not encrypted");
    }

    void namesWhatIsWrongWithAFile()
    {
        Installation app;
        QJsonObject future = documentWith({});
        const QByteArray good = transfer::writeMembershipFile(future, std::nullopt);
        future["spec_version"] = "2.0";
        VERIFY_CONTAINS(imported(app, sealed(future)), "version 2.0");
        VERIFY_CONTAINS(imported(app, QByteArray(good).replace("1.0", "1.1")), "checksum");
        VERIFY_CONTAINS(imported(app, good.chopped(9)), "cut off");
        VERIFY_CONTAINS(imported(app, must(crypto::encryptJwe(good, Secret("another")))), "passphrase is wrong");
        VERIFY_CONTAINS(imported(app, "just text"), "not OPML");
    }

    void verifiesBothSpellingsOfASignature()
    {
        const auto key = crypto::SigningKey::generate();
        QJsonObject document = json::parse(transfer::writeMembershipFile(documentWith({}), key));
        const auto warnings = [&](const QJsonValue& signature) {
            document["integrity"] =
                QJsonObject{{"checksum", document.value("integrity")["checksum"]}, {"signature", signature}};
            QStringList found;
            must(transfer::readMembershipFile(json::compact(document), false, found));
            return found.size();
        };
        const QJsonValue ours = document.value("integrity")["signature"];
        QCOMPARE("did:key:" + ours["publicKeyMultibase"].toString(), sandbox::didOf(key.publicJwk()));
        QCOMPARE(warnings(ours), 0);
        QJsonObject reference{
            {"publicKeyMultibase", 'z' + key.publicJwk()["x"].toString()},
            {"signatureValue", 'z' + sandbox::base64Url(key.sign(crypto::canonicalJson(documentWith({}))))}};
        QCOMPARE(warnings(reference), 0);
        reference["signatureValue"] = 'z' + sandbox::base64Url(key.sign("something else"));
        QCOMPARE(warnings(reference), 1);
    }

    void refusesToLinkTwoPublishers()
    {
        const auto record = [](const QString& provider) {
            return QJsonObject{
                {"provider", provider},
                {"credential", QJsonObject{{"per_publisher_pseudonyms", QJsonObject{{provider, "same"}}}}}};
        };
        VERIFY_CONTAINS(errorOf(transfer::checkUnlinkable(
                            documentWith({record("https://a.example"), record("https://b.example")}))),
                        "would link");
    }

    void entitlementsHaveTheShapeThatTheReferenceHarnessHashes()
    {
        MemberScene scene("bearer");
        const QString document = scene.publisher.entitlementDocument();
        scene.publisher.site.reply("/api/entitlements",
                                   sandbox::Reply::json({{"tier", "paid"}, {"entitlement_url", document}}));
        VERIFY_OK(scene.logIn());
        const QByteArray file = exported(scene.app, ExportFormat::JweMemberships);
        QCOMPARE(contentOf(file).value("memberships")[0]["entitlements"].toObject(),
                 QJsonObject({{"tiers", QJsonArray{"paid"}}, {"valid_until", "0001-01-01T00:00:00Z"}}));

        scene.publisher.site.reply("/api/entitlements", {404});
        Installation other;
        QCOMPARE(imported(other, file), "imported");
        const library::Standing standing = other.feed(1).membership.standing;
        QVERIFY(standing.tiers == QStringList{"paid"} && standing.entitlementUrl == document &&
                !standing.validUntil.isValid());
    }
};

LATCHKEY_TEST(MembershipFileTest)
#include "MembershipFileTest.moc"
