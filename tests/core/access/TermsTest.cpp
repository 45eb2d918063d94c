#include "core/access/membership/Terms.h"
#include "core/access/membership/DeviceKeys.h"
#include "core/base/Json.h"
#include "core/base/Utc.h"
#include "core/feed/FeedParser.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using access::Terms;
using feed::Level;

namespace {

QJsonObject quoted(QByteArray text)
{
    return json::parse(text.replace('\'', '"'));
}

Terms termsOf(const QByteArray& elements, const QByteArray& discovery = {})
{
    const auto parsed = must(
        feed::parseFeed("<rss><channel><om:provider>https://p.example/</om:provider>" + elements + "</channel></rss>"));
    return Terms::of({parsed.membership, quoted(discovery)});
}

feed::Gating gatingOf(const QByteArray& elements)
{
    return must(feed::parseFeed("<rss><channel><item><guid>1</guid>" + elements + "</item></channel></rss>"))
        .items.first()
        .gating;
}

} // namespace

class TermsTest : public QObject {
    Q_OBJECT

private slots:
    void everyFormatAndPrefixSaysTheSame()
    {
        const QByteArray space = " xmlns:m='http://purl.org/rss/modules/membership/'>";
        const QByteArray channel = "<m:provider>https://p.example</m:provider><m:authMethod>bearer</"
                                   "m:authMethod><m:authMethod>dpop</m:authMethod>"
                                   "<m:tier id='paid'> Supporter <m:includes feature='a'/></m:tier><m:sharing-policy "
                                   "enforcement='soft' max_devices='3' detection='both'/>"
                                   "<m:offer id='o' tier='paid'><m:price amount='8.00' currency='EUR' "
                                   "tax_inclusive='true'/><m:trial days='7'/></m:offer>";
        const QByteArray item = "<title>t</title><m:access tier='paid'>preview</m:access><m:preview>A "
                                "&lt;b>bit&lt;/b></m:preview><m:unlock>https://p.example/u</m:unlock>";
        const QByteArray asJson =
            json::compact(quoted("{'version': 'jsonfeed', '_om': {'provider': 'https://p.example', 'auth_methods': "
                                 "['bearer', 'dpop'], 'tiers': [{'id': 'paid', 'label': 'Supporter'}],"
                                 "'sharing_policy': {'enforcement': 'soft', 'max_devices': 3, 'detection': 'both'}, "
                                 "'offers': [{'id': 'o', 'tier': 'paid', 'trial': {'days': 7},"
                                 "'price': {'amount': '8.00', 'currency': 'EUR', 'tax_inclusive': true}}]}, 'items': "
                                 "[{'id': '1', '_om': {'access': 'preview', 'tier': 'paid',"
                                 "'preview': 'A <b>bit</b>', 'unlock': 'https://p.example/u'}}]}"));
        for (const QByteArray& document :
             {"<rss" + space + "<channel>" + channel + "<item>" + item + "</item></channel></rss>",
              "<rdf:RDF" + space + "<channel>" + channel + "</channel><item>" + item + "</item></rdf:RDF>",
              "<feed" + space + channel + "<entry>" + item + "</entry></feed>", asJson}) {
            const feed::Feed parsed = must(feed::parseFeed(document));
            const Terms terms = Terms::of({parsed.membership});
            QCOMPARE(terms.methods, QList({library::Method::Dpop, library::Method::Bearer}));
            QCOMPARE(terms.sharing.maxDevices, 3);
            QVERIFY(terms.sharing.countsKeys());
            QCOMPARE(terms.offers.first().trialDays, 7);
            QCOMPARE(terms.offers.first().prices.first().includesTax, true);
            const feed::Gating gating = feed::Gating::fromJson(parsed.items.first().gating.toJson());
            QCOMPARE(gating.level, Level::Preview);
            QCOMPARE(terms.labelsOf(gating.tiers), QStringList{"Supporter"});
            QCOMPARE(gating.preview, "A <b>bit</b>");
            QCOMPARE(gating.unlockUrl, "https://p.example/u");
        }
    }

    void acceptsEveryDialect()
    {
        for (const char* form : {"{'token_endpoint': 'x'}", "{'endpoints': {'token_endpoint': 'x', 'token': 'y'}}",
                                 "{'endpoints': {'token': 'x'}}"})
            QCOMPARE(termsOf("", form).tokenEndpoint, "x");
        QCOMPARE(termsOf("<om:tokenEndpoint>x</om:tokenEndpoint>", "{'token_endpoint': 'y'}").tokenEndpoint, "x");
        for (const char* form :
             {"{'endpoints': {'checkout': 'x'}}", "{'checkout': 'x'}", "{'checkout': {'endpoint': 'x'}}",
              "{'payments': {'checkout_endpoint': 'x'}}", "{'offers': [{'id': 'o', 'checkout': {'endpoint': 'x'}}]}"})
            QCOMPARE(termsOf("<om:offer id='o'/>", form).offers.first().checkoutEndpoint, "x");
        for (const char* form : {"{'endpoints': {'entitlements': 'x'}}", "{'entitlements': {'endpoint': 'x'}}",
                                 "{'payments': {'status_endpoint': 'x'}}"})
            QCOMPARE(termsOf("", form).entitlementsEndpoint, "x");
        QCOMPARE(termsOf("", "{'payments': {'manage_endpoint': 'x'}}").portalEndpoint, "x");
        QCOMPARE(termsOf("", "{'verifiable_credentials': {'presentation_endpoint': 'x'}}").verificationEndpoint, "x");
        QCOMPARE(termsOf("", "{'privacy': {'level': 'pseudonymous-required'}}").privacy,
                 access::Privacy::PseudonymousRequired);
        QCOMPARE(access::providerIn(quoted("{'provider': {'url': 'https://P.example//'}}")), termsOf("").provider);
    }

    void infersNoLimit()
    {
        const QByteArray mirror = "'sharing_policy': {'enforcement': 'hard', 'max_devices': 3}}";
        QCOMPARE(termsOf("", "{'sharing_policy_version': '0.1-provisional', " + mirror).sharing.maxDevices, 3);
        QVERIFY(!termsOf("").sharing.maxDevices);
        QVERIFY(!termsOf("", "{'sharing_policy_version': '7', " + mirror).sharing.maxDevices);
        QVERIFY(
            !termsOf("<om:sharing-policy enforcement='hard' detection='dpop-key'/>", '{' + mirror).sharing.maxDevices);
    }

    void theFirstMatchingWindowWins()
    {
        const feed::Gating gating =
            gatingOf("<om:access>locked</om:access><om:window until='2026-02-01T00:00:00Z'>preview</om:window>"
                     "<om:window start='2026-01-01T00:00:00Z' end='2026-05-01T00:00:00Z'>open</om:window>");
        const auto month = [](int number) { return QDate(2026, number, 1).startOfDay(utc); };
        QCOMPARE(gating.levelAt(month(1)), Level::Preview);
        QCOMPARE(gating.levelAt(month(2)), Level::Open);
        QCOMPARE(gating.levelAt(month(5)), Level::Locked);
        QCOMPARE(gating.nextChange(month(1)), month(2));
    }

    void aLockedItemWithItsFullTextIsReadable()
    {
        const QByteArray locked =
            "<om:access>locked</om:access><om:preview>A teaser.</om:preview><description>For members.</description>";
        QVERIFY(gatingOf(locked + "<content:encoded>A teaser. And the rest.</content:encoded>").admitted);
        QVERIFY(!gatingOf(locked + "<content:encoded>A teaser.</content:encoded>").admitted);
        QVERIFY(!gatingOf(locked).admitted);
    }

    void aProofHasTheClaimsOfRfc9449()
    {
        const QByteArray proof = access::dpopProof(
            crypto::SigningKey::generate(), "GET", QUrl("https://resource.example.org/protectedresource?a=b#c"),
            Secret("Kz~8mXK1EalYznwH-LC-1fBAo.4Ljp~zsPE_NeO.gxU"), {}, QDateTime::fromSecsSinceEpoch(1562262618));
        QJsonObject claims = crypto::unverifiedClaims(Secret(proof));
        QVERIFY(claims.take("jti").toString().size() >= 16);
        QCOMPARE(claims, quoted("{'htm': 'GET', 'htu': 'https://resource.example.org/protectedresource', 'iat': "
                                "1562262618, 'ath': 'fUHyO2r2Z3DZ53EsNrWBb0xWXoaNy59IiKCAqksmQEo'}"));
    }

    void understandsTheSamples_data()
    {
        QTest::addColumn<QString>("feed");
        QTest::addColumn<QString>("discovery");
        QTest::addColumn<QString>("expected");
        const auto row = [](const char* feed, const char* discovery, const char* expected) {
            QTest::addRow("%s %s", feed, discovery) << feed << discovery << expected;
        };
        row("basic", "", "| | open open");
        row("url-token", "discovery-basic", "url-token | | open preview");
        row("basic", "discovery-full", "bearer url-token | USD8.00P1M@checkout USD80.00P1Y@checkout | open open");
        row("bearer-paid", "discovery-full",
            "bearer url-token | USD8.00P1M@checkout USD80.00P1Y@checkout USD200.00P1Y@checkout | open preview "
            "members-only");
        row("suite-basic-open", "suite-basic-open", "url-token | | open open");
        row("suite-basic-paid", "suite-basic-paid", "url-token | USD8.00P1M@checkout | open locked");
        row("suite-locked-with-preview", "suite-locked-with-preview", "url-token | | locked locked");
    }

    void understandsTheSamples()
    {
        REQUIRE_SAMPLES("open-membership");
        QFETCH(QString, feed);
        QFETCH(QString, discovery);
        const QDir samples = sampleFolder("open-membership");
        const auto parsed = must(feed::parseFeed(readFile(samples.filePath(feed + ".xml"))));
        const QJsonObject document =
            discovery.isEmpty() ? parsed.membership : json::parse(readFile(samples.filePath(discovery + ".json")));
        const Terms terms = Terms::of({parsed.membership, document});
        QCOMPARE(access::providerIn(document), terms.provider);
        QStringList found;
        for (const library::Method method : terms.methods)
            found << nameOf(method);
        found << "|";
        for (const access::Offer& offer : terms.offers)
            found << offer.prices.first().currency + offer.prices.first().amount + offer.prices.first().period + '@' +
                         QUrl(offer.checkoutEndpoint).fileName();
        found << "|";
        for (const feed::Item& item : parsed.items) {
            found << nameOf(item.gating.level);
            QVERIFY(!item.gating.admitted);
        }
        QTEST(found.join(' '), "expected");
    }
};

LATCHKEY_TEST(TermsTest)
#include "TermsTest.moc"
