#include "core/secrets/Secrets.h"
#include "core/secrets/Concealer.h"
#include "core/secrets/SealedAddress.h"
#include "tests/support/Keyring.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class SecretsTest : public QObject {
    Q_OBJECT

private slots:
    void keepsEachInstallationsEntriesApart()
    {
        const Keyring keyring;
        VERIFY_OK(await(secrets::Secrets("one", QDir::home()).write("name", Secret("pässword"))));
        VERIFY_CONTAINS(keyring.contents(), "pässword");
        QCOMPARE(must(await(secrets::Secrets("one", QDir::home()).read("name"))).reveal(), "pässword");
        QVERIFY(await(secrets::Secrets("two", QDir::home()).read("name")).failedWith(Cause::SecretMissing));
        VERIFY_OK(await(secrets::Secrets("one", QDir::home()).remove("name")));
        QCOMPARE(keyring.count(), 0);
    }

    void aLockedKeychainIsNotAMissingEntry()
    {
        Keyring keyring;
        VERIFY_OK(await(secrets::Secrets("one", QDir::home()).write("name", Secret("token"))));
        keyring.lock();
        secrets::Secrets secrets("one", QDir::home());
        VERIFY_CONTAINS(errorOf(await(secrets.read("name"))), "locked");
        QVERIFY(await(secrets.remove("name")).failedWith(Cause::KeychainLocked));
        keyring.start();
        VERIFY_OK(await(secrets.retry()));
        QCOMPARE(must(await(secrets.read("name"))).reveal(), "token");
    }

    void withoutAKeychainSecretsStayInMemoryAndOnlyIfAllowed()
    {
        secrets::Secrets secrets("one", QDir::home());
        VERIFY_CONTAINS(errorOf(await(secrets.write("name", Secret("held-in-memory")))), "No keychain");
        secrets.allowMemoryOnly();
        VERIFY_OK(await(secrets.write("name", Secret("held-in-memory"))));
        QCOMPARE(must(await(secrets.read("name"))).reveal(), "held-in-memory");
        QCOMPARE(filesHolding(QDir::homePath(), "held-in-memory"), QStringList());

        const Keyring late;
        VERIFY_OK(await(secrets.retry()));
        VERIFY_CONTAINS(late.contents(), "held-in-memory");
    }

    void concealsEverySpellingOfASecret()
    {
        const auto key = crypto::SealKey::generate();
        const secrets::Concealer concealer(key, {Secret("top/secret&1")});
        const QString html = concealer.html(
            "top/secret&amp;1 <a href='https://h.example/?t=top%2Fsecret%261'>x</a> https://h.example/other");
        QVERIFY2(!html.contains("secret"), qPrintable(html));
        VERIFY_CONTAINS(html, "https://h.example/other");
        QCOMPARE(secrets::unsealAddress(key, html.section('\'', 1, 1))->reveal(),
                 "https://h.example/?t=top%2Fsecret%261");
    }
};

LATCHKEY_TEST(SecretsTest)
#include "SecretsTest.moc"
