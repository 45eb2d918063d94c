#include "core/base/Json.h"
#include "core/crypto/Age.h"
#include "core/crypto/Bytes.h"
#include "core/crypto/Jcs.h"
#include "core/crypto/Jwe.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

#include <bit>

#include <QRandomGenerator>

using namespace latchkey;
using namespace latchkey::test;

namespace {

/// The program reads its passphrase from a terminal, which `script` gives it.
Run runAge(const QString& arguments)
{
    return runProgram("script", {"-qec", "age " + arguments, "/dev/null"}, "pässphrase\npässphrase\n");
}

} // namespace

class EnvelopeTest : public QObject {
    Q_OBJECT

    const Secret m_passphrase{"pässphrase"};
    const QTemporaryDir m_folder;

private slots:
    void exchangesFilesWithAge()
    {
        // Two chunks exactly, so that the last one is full.
        const QByteArray plain = crypto::randomBytes(128 * 1024);
        writeFile(m_folder.filePath("ours"), must(crypto::AgeKey::create(m_passphrase)).encrypt(plain));
        QCOMPARE(runAge("-d -o " + m_folder.filePath("plain") + ' ' + m_folder.filePath("ours")).status, 0);
        QVERIFY(readFile(m_folder.filePath("plain")) == plain);
        QCOMPARE(runAge("-p -a -o " + m_folder.filePath("theirs") + ' ' + m_folder.filePath("plain")).status, 0);
        QVERIFY(must(crypto::decryptAge(readFile(m_folder.filePath("theirs")).replace("\n", "\r\n"), m_passphrase)) ==
                plain);
    }

    void exchangesFilesWithJose()
    {
        writeFile(m_folder.filePath("key"),
                  json::compact({{"kty", "oct"}, {"k", QString(crypto::toBase64Url(m_passphrase.reveal().toUtf8()))}}));
        QCOMPARE(runProgram("jose", {"jwe", "dec", "-i-", "-k", m_folder.filePath("key")},
                            must(crypto::encryptJwe("ours", m_passphrase)))
                     .output,
                 "ours");
        const QString header =
            json::compact({{"protected", QJsonObject{{"alg", "PBES2-HS512+A256KW"}, {"enc", "A256GCM"}}}});
        const QByteArray theirs =
            runProgram("jose", {"jwe", "enc", "-i", header, "-I-", "-c", "-k", m_folder.filePath("key")}, "theirs")
                .output;
        QCOMPARE(must(crypto::decryptJwe(theirs + '\n', m_passphrase)), "theirs");
        VERIFY_CONTAINS(errorOf(crypto::decryptJwe(theirs, Secret("wrong"))), "passphrase is wrong");
        VERIFY_CONTAINS(errorOf(crypto::decryptJwe(theirs.chopped(5), m_passphrase)), "cut off");
        const QByteArray greedy = crypto::toBase64Url(
            json::compact({{"alg", "PBES2-HS512+A256KW"}, {"enc", "A256GCM"}, {"p2c", 2'000'000'000}}));
        VERIFY_CONTAINS(errorOf(crypto::decryptJwe(greedy + theirs.mid(theirs.indexOf('.')), m_passphrase)),
                        "work factor");
    }

    void noCutOrChangedFileOpens()
    {
        const auto key = must(crypto::AgeKey::create(m_passphrase));
        QRandomGenerator random(1);
        for (const int size : {0, 1, 65'535, 65'536, 65'537, 200'000}) {
            const QByteArray plain = crypto::randomBytes(size);
            QByteArray file = key.encrypt(plain);
            QVERIFY(must(key.decrypt(file)) == plain);
            QVERIFY(!key.decrypt(file.first(random.bounded(file.size()))) &&
                    !key.decrypt(file.chopped(size % 65'536 + 16)) && !key.decrypt(file + 'x'));
            ++file[random.bounded(file.size())];
            QVERIFY(!key.decrypt(file));
        }
    }

    void passesTheAgeVectors()
    {
        REQUIRE_SAMPLES("age");
        for (const QFileInfo& vector : sampleFolder("age").entryInfoList(QDir::Files)) {
            const QByteArray text = readFile(vector.filePath());
            const QString head = text.left(text.indexOf("\n\n"));
            const auto field = [&](const QString& name) { return head.section(name + ": ", 1, 1).section('\n', 0, 0); };
            const auto opened = crypto::decryptAge(text.mid(text.indexOf("\n\n") + 2), Secret(field("passphrase")));
            const bool matchesNothing = opened.failedWith(Cause::LoginRequired) || opened.failedWith(Cause::Refused);
            QCOMPARE(vector.fileName() + (opened           ? "success"
                                          : matchesNothing ? "no match"
                                                           : "header failure"),
                     vector.fileName() + field("expect"));
            QVERIFY(!opened || crypto::sha256(*opened).toHex() == field("payload"));
        }
    }

    void canonicalisesAsRfc8785()
    {
        const QByteArray input = "{\"numbers\": [333333333.33333329, 1E30, 4.50, 2e-3, 0.000000000000000000000000001],"
                                 "\"string\": \"\\u20ac$\\u000F\\u000aA'\\u0042\\u0022\\u005c\\\\\\\"\\/\", "
                                 "\"literals\": [null, true, false]}";
        QCOMPARE(crypto::canonicalJson(json::parse(input)),
                 "{\"literals\":[null,true,false],\"numbers\":[333333333.3333333,1e+30,4.5,0.002,1e-27],"
                 "\"string\":\"€$\\u000f\\nA'B\\\"\\\\\\\\\\\"/\"}");
        const QJsonObject names{{"\u20ac", 5}, {"\r", 1},     {"\ufb33", 7}, {"1", 2},
                                {"😀", 6},      {"\u0080", 3}, {"\u00f6", 4}};
        QCOMPARE(crypto::canonicalJson(names),
                 "{\"\\r\":1,\"1\":2,\"\u0080\":3,\"\u00f6\":4,\"\u20ac\":5,\"😀\":6,\"\ufb33\":7}");
        const QMap<quint64, QByteArray> numbers{{0x8000000000000000, "0"},
                                                {1, "5e-324"},
                                                {0xffefffffffffffff, "-1.7976931348623157e+308"},
                                                {0x4340000000000000, "9007199254740992"},
                                                {0x4430000000000000, "295147905179352830000"},
                                                {0x44b52d02c7e14af5, "9.999999999999997e+22"},
                                                {0x44b52d02c7e14af6, "1e+23"},
                                                {0x444b1ae4d6e2ef4f, "999999999999999900000"},
                                                {0x444b1ae4d6e2ef50, "1e+21"},
                                                {0x3eb0c6f7a0b5ed8c, "9.999999999999997e-7"},
                                                {0x3eb0c6f7a0b5ed8d, "0.000001"},
                                                {0x43143ff3c1cb0959, "1424953923781206.2"}};
        for (auto number = numbers.begin(); number != numbers.end(); ++number)
            QCOMPARE(crypto::canonicalJson(std::bit_cast<double>(number.key())), number.value());
    }

    void writesRandomNumbersAsNodeDoes()
    {
        QRandomGenerator random(2);
        QJsonArray numbers;
        for (int count = 0; count < 5000; ++count) {
            const double number = count % 2 == 0 ? std::bit_cast<double>(random.generate64())
                                                 : std::ldexp(double(random.generate()), random.bounded(-60, 50));
            numbers.append(std::isfinite(number) ? number : 0);
        }
        const Run node = runProgram("node", {"-p", "JSON.stringify(JSON.parse(require('fs').readFileSync(0)))"},
                                    QJsonDocument(numbers).toJson());
        QVERIFY(crypto::canonicalJson(numbers) == node.output.trimmed());
    }
};

LATCHKEY_TEST(EnvelopeTest)
#include "EnvelopeTest.moc"
