#include "core/crypto/SealKey.h"
#include "core/crypto/Bytes.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class SealKeyTest : public QObject {
    Q_OBJECT

private slots:
    void pycryptodomeOpensWhatItSeals()
    {
        const auto key = crypto::SealKey::generate();
        const QString script =
            "import sys, base64\n"
            "from Cryptodome.Cipher import AES\n"
            "key, sealed = (base64.urlsafe_b64decode(word + '==') for word in sys.stdin.read().split())\n"
            "sys.stdout.buffer.write(AES.new(key, AES.MODE_SIV).decrypt_and_verify(sealed[16:], sealed[:16]))";
        const QByteArray input =
            key.toSecret().reveal().toLatin1() + ' ' + crypto::toBase64Url(key.seal("a private address"));
        const Run opened = runProgram("/usr/bin/python3", {"-c", script}, input);
        QCOMPARE(opened.errors, "");
        QCOMPARE(opened.output, "a private address");
    }

    void opensOnlyWhatItSealedUnchanged()
    {
        const auto key = crypto::SealKey::generate();
        const QByteArray sealed = key.seal("text");
        QCOMPARE(crypto::SealKey::fromSecret(key.toSecret())->open(sealed), "text");
        QVERIFY(!crypto::SealKey::generate().open(sealed));
        for (qsizetype index = 0; index < sealed.size(); ++index) {
            QByteArray changed = sealed;
            changed[index] = char(changed[index] ^ 1);
            QVERIFY(!key.open(changed));
            QVERIFY(!key.open(sealed.first(index)));
        }
    }
};

LATCHKEY_TEST(SealKeyTest)
#include "SealKeyTest.moc"
