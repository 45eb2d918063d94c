#include "core/crypto/Jose.h"
#include "core/base/Json.h"
#include "core/crypto/Bytes.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class JoseTest : public QObject {
    Q_OBJECT

private slots:
    void matchesRfc7638()
    {
        const QJsonObject key{
            {"kty", "RSA"},
            {"e", "AQAB"},
            {"alg", "RS256"},
            {"kid", "2011-04-29"},
            {"n", "0vx7agoebGcQSuuPiLJXZptN9nndrQmbXEps2aiAFbWhM78LhWx4cbbfAAtVT86zwu1RK7aPFFxuhDR1L6tSoc_"
                  "BJECPebWKRXjBZCiFV4n3oknjhMstn64tZ_2W-5JsGY4Hc5n9yBXArwl93lqt7_RN5w6Cf0h4QyQ5v-65YGjQR0_"
                  "FDW2QvzqY368QQMicAtaSqzs8KJZgnYb9c7d0zgdAZHzu6qMQvRL5hajrn1n91CbOpbISD08qNLyrdkt-"
                  "bFTWhAI4vMQFh6WeZu0fM4lFd2NcRwr3XPksINHaQ-G_xBniIqbw0Ls1jF44-csFCur-kEgU8awapJzKnqDKgw"}};
        QCOMPARE(crypto::jwkThumbprint(key), "NzbLsXh8uDCcd-6MNwXF4W_7noWXFZAfHkxZsRGC9Xs");
    }

    void matchesRfc8037()
    {
        QJsonObject jwk{{"kty", "OKP"},
                        {"crv", "Ed25519"},
                        {"d", "nWGxne_9WmC6hEr0kuwsxERJxWl7MmkZcDusAxyuf2A"},
                        {"x", "11qYAYKxCrfVS_7TyWQHOg7hcvPapiMlrwIaaPcHURo"}};
        const auto key = crypto::SigningKey::fromJwk(jwk);
        QCOMPARE(key->revealJwk(), jwk);
        QCOMPARE(key->thumbprint(), "kPrK_qmxVWaYVA9wwBF6Iuo3vVzz7TxHCTwXBygrS4k");
        QCOMPARE(key->signJws({}, "Example of Ed25519 signing"),
                 "eyJhbGciOiJFZERTQSJ9.RXhhbXBsZSBvZiBFZDI1NTE5IHNpZ25pbmc."
                 "hgyY0il_MGCjP0JzlnLWG1PPOt7-09PGcvMg3AIbQR6dWbhijcNR4ki4iylGjg5BhVsPt9g7sVvpAr_MuM0KAg");
        jwk["x"] = crypto::SigningKey::generate().publicJwk()["x"];
        QVERIFY(!crypto::SigningKey::fromJwk(jwk));
    }

    void matchesRfc9449()
    {
        const QByteArray header = "eyJ0eXAiOiJkcG9wK2p3dCIsImFsZyI6IkVTMjU2IiwiandrIjp7Imt0eSI6IkVDIiwieCI6Imw4dEZyaHgt"
                                  "MzR0VjNoUklDUkRZOXpDa0RscEJoRjQyVVFVZldWQVdCRnMiLCJ5IjoiOVZFNGpmX09rX282NHpiVFRsY3VO"
                                  "SmFqSG10NnY5VERWclUwQ2R2R1JEQSIsImNydiI6IlAtMjU2In19";
        const QByteArray claims = "eyJqdGkiOiItQndDM0VTYzZhY2MybFRjIiwiaHRtIjoiUE9TVCIsImh0dSI6Imh0dHBzOi8vc2VydmVyLmV4"
                                  "YW1wbGUuY29tL3Rva2VuIiwiaWF0IjoxNTYyMjYyNjE2fQ";
        const QByteArray signature = *crypto::fromBase64Url(
            "2-GxA6T8lP4vfrg8v-FdWP0A0zdrj8igiMLvqRMUvwnQg4PtFLbdLXiOSsX0x7NVY-FNyJK70nfbV37xRZT3Lg");
        const QJsonObject jwk = json::parse(*crypto::fromBase64Url(header))["jwk"].toObject();
        QCOMPARE(crypto::jwkThumbprint(jwk), "0ZcOCORZNYy-DWpqq30jZyJGHTN0d2HglBV3uiguA4I");
        QVERIFY(crypto::verifySignature(jwk, header + '.' + claims, signature));
        QVERIFY(!crypto::verifySignature(jwk, header + '.' + claims + 'x', signature));
    }

    void keysSurviveTheirJwk()
    {
        for (const auto algorithm : {crypto::SigningKey::Algorithm::EdDsa, crypto::SigningKey::Algorithm::Es256}) {
            const auto key = crypto::SigningKey::generate(algorithm);
            QVERIFY(crypto::verifySignature(key.publicJwk(), "text",
                                            crypto::SigningKey::fromJwk(key.revealJwk())->sign("text")));
        }
    }

    void speaksBase58()
    {
        const QByteArray bytes = QByteArray::fromHex("0000287fb4cd");
        QCOMPARE(crypto::toBase58(bytes), "11233QC4");
        QCOMPARE(crypto::fromBase58("11233QC4"), bytes);
        QVERIFY(!crypto::fromBase58("0OIl"));
    }
};

LATCHKEY_TEST(JoseTest)
#include "JoseTest.moc"
