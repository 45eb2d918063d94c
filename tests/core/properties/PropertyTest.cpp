#include "core/access/PersonalAddress.h"
#include "core/base/Utc.h"
#include "core/crypto/Age.h"
#include "core/crypto/Jcs.h"
#include "core/crypto/Jwe.h"
#include "core/feed/Dates.h"
#include "core/feed/html/Sanitiser.h"
#include "core/http/Address.h"
#include "core/refresh/ItemMatcher.h"
#include "core/secrets/Concealer.h"
#include "tests/support/Programs.h"
#include "tests/support/Suite.h"

#include <QRandomGenerator>

#include <QJsonArray>

#include <QJsonObject>

using namespace latchkey;
using namespace latchkey::test;
// Each case is drawn from `LATCHKEY_SEED`, which is 0 unless set, so a failure can be had again.

class PropertyTest : public QObject {
    Q_OBJECT

    QRandomGenerator m_random;

    int below(int limit) { return m_random.bounded(limit); }
    QString oneOf(const QStringList& choices) { return choices[below(int(choices.size()))]; }

    QString runOf(const QStringList& pieces, int longest)
    {
        QString text;
        for (int count = below(longest); count > 0; --count)
            text += oneOf(pieces);
        return text;
    }

    QByteArray bytes(int count)
    {
        QByteArray made(count, '\0');
        std::generate(made.begin(), made.end(), [this] { return char(below(256)); });
        return made;
    }

    QJsonValue jsonValue(int depth)
    {
        const auto text = [this] {
            return runOf({"a", "\"", "\\", "\n", "\x01", "\x7f", "é", "€", "😀", "דּ", "/", "\u2028"}, 5);
        };
        const int kind = below(depth > 0 ? 7 : 5);
        if (kind < 5) {
            const auto anyDouble = std::bit_cast<double>(m_random.generate64());
            return QList<QJsonValue>{text(), std::isfinite(anyDouble) ? anyDouble : 0,
                                     below(2000) * std::pow(10, below(50) - 25), below(2) == 0, QJsonValue()}[kind];
        }
        QJsonObject object;
        QJsonArray array;
        for (int count = below(5); count > 0; --count) {
            // Qt 6.8.2 crashes on looking for an empty name beside one that is not ASCII.
            const QString name = text();
            object[name.isEmpty() && !object.isEmpty() ? "a" : name] = jsonValue(depth - 1);
            array.append(jsonValue(depth - 1));
        }
        return kind == 5 ? QJsonValue(object) : array;
    }

private slots:
    void init() { m_random.seed(qEnvironmentVariableIntValue("LATCHKEY_SEED")); }

    void aDateReadsTheSameHoweverItIsWritten()
    {
        const QStringList forms{"ddd, dd MMM yyyy HH:mm:ss ", "dddd, d MMMM yyyy H:mm:ss ", "d MMM yy HH:mm:ss ",
                                "MMMM d, yyyy h:mm:ss AP ",   "yyyy-MM-ddTHH:mm:ss",        "yyyy-MM-dd HH:mm:ss.zzz",
                                "dd-MMM-yyyy HH:mm:ss "};
        for (int round = 0; round < 5000; ++round) {
            const QDateTime moment = QDateTime::fromSecsSinceEpoch(820'000'000 + below(1'000'000'000), utc);
            const int minutes = 15 * (below(97) - 48);
            const QString zone =
                (minutes < 0 ? '-' : '+') + QTime(0, 0).addSecs(60 * qAbs(minutes)).toString(oneOf({"HHmm", "HH:mm"}));
            const QString written = QLocale::c().toString(moment.addSecs(60 * minutes), oneOf(forms)) + zone;
            const QString text =
                QStringList{written, written.toUpper(), written.toLower(), " \n" + written + '\t'}[below(4)];
            QVERIFY2(feed::parseDate(text) == moment, qPrintable(text));
        }
    }

    void anItemIsKnownAgainWhileTwoOfItsKeysHold()
    {
        const auto key = [this] { return qint64(m_random.generate64() | 1); };
        for (int round = 0; round < 500; ++round) {
            QList<library::ItemKeys> known(1 + below(30));
            std::generate(known.begin(), known.end(), [&] { return library::ItemKeys{key(), key(), key(), key()}; });
            QList<qsizetype> expected;
            for (qsizetype index = 0; index < known.size(); ++index)
                expected << QList<qsizetype>(below(4) == 0 ? 0 : 1, index)
                         << QList<qsizetype>(below(4) == 0 ? 1 : 0, refresh::noMatch);
            std::shuffle(expected.begin(), expected.end(), m_random);
            QList<library::ItemKeys> incoming;
            for (const qsizetype index : std::as_const(expected)) {
                library::ItemKeys& keys = incoming.emplaceBack(known.value(index, {key(), key(), key(), key()}));
                *std::array{&keys.guid, &keys.enclosure, &keys.title}[below(3)] = key();
            }
            QCOMPARE(refresh::matchItems(incoming, known), expected);
        }
    }

    void noItemIsMatchedTwiceWhateverRepeats()
    {
        for (int round = 0; round < 2000; ++round) {
            QList<library::ItemKeys> lists[2];
            for (auto& list : lists) {
                for (int count = below(12); count > 0; --count)
                    list.append({below(3), below(3), below(3), below(3)});
            }
            QList<qsizetype> matches = refresh::matchItems(lists[0], lists[1]);
            matches.removeAll(refresh::noMatch);
            QCOMPARE(QSet(matches.begin(), matches.end()).size(), matches.size());
            QVERIFY(!refresh::matchItems(lists[0], lists[0]).contains(refresh::noMatch));
        }
    }

    void canonicalJsonAgreesWithJavaScript()
    {
        QJsonArray values;
        while (values.size() < 1000)
            values.append(jsonValue(3));
        const char* script = "const c = v => Array.isArray(v) ? `[${v.map(c)}]` : v && typeof v == 'object' ? "
                             "`{${Object.keys(v).sort().map(k => c(k) + ':' + c(v[k]))}}` : JSON.stringify(v);"
                             "process.stdout.write(JSON.parse(require('fs').readFileSync(0)).map(c).join('\\n'))";
        const QByteArrayList expected =
            runProgram("node", {"-e", script}, QJsonDocument(values).toJson()).output.split('\n');
        for (qsizetype index = 0; index < values.size(); ++index)
            QCOMPARE(crypto::canonicalJson(values[index]), expected.value(index));
    }

    void anEnvelopeOpensWholeOrNotAtAll()
    {
        const Secret passphrase("correct horse " + runOf({"ü", "x", " "}, 9));
        const crypto::AgeKey age = must(crypto::AgeKey::create(passphrase));
        for (int round = 0; round < 60; ++round) {
            // Sizes lie about the ends of age's chunks.
            const QByteArray plain = bytes(std::max(0, 65'536 * below(3) + below(5) - 2));
            const bool isAge = round % 6 != 0;
            const auto open = [&](const QByteArray& file) {
                return isAge ? age.decrypt(file) : crypto::decryptJwe(file, passphrase);
            };
            QByteArray file = isAge ? age.encrypt(plain) : must(crypto::encryptJwe(plain, passphrase));
            QVERIFY(must(open(file)) == plain);
            QVERIFY(!open(file.first(below(int(file.size()) - 1))));
            char& victim = file[below(int(file.size()))];
            victim = char(victim ^ (1 << below(8)));
            // The last character of some base64 has bits that stand for nothing.
            const auto tampered = open(file);
            QVERIFY(!tampered || (!isAge && *tampered == plain));
        }
    }

    void noSpellingOfATokenSurvivesRedaction()
    {
        for (int round = 0; round < 1000; ++round) {
            const QString core = "7" + bytes(8 + below(12)).toHex() + "q";
            const QString address = oneOf({"https://h.example/feed?auth=%1", "https://h.example/rss/%1/show.xml",
                                           "https://h.example/%1.rss", "https://h.example/f?a=1&k=%1%2B%3D"})
                                        .replace("%1", core);
            const secrets::Concealer concealer(crypto::SealKey::generate(), access::secretPartsOf(Secret(address)));
            const QStringList noise{" ", "\n", "<p>", "é", "&amp;", "(", ". ", "\"", "https://other.example/ "};
            const QString spelling = oneOf({address, address.toHtmlEscaped(), QUrl::toPercentEncoding(address),
                                            "<a href=\"" + address + "\">feed</a>"});
            const QString text = runOf(noise, 6) + spelling + runOf(noise, 6);
            for (const QString& result : {concealer.text(text), QString(concealer.html(text.toUtf8())),
                                          concealer.address(address), http::redact(QUrl(address))})
                QVERIFY2(!result.contains(core), qPrintable(text));
        }
    }

    void theSanitiserWritesOnlyWhatIsAllowed()
    {
        const QStringList pieces{"<",
                                 ">",
                                 "</",
                                 "\"",
                                 "'",
                                 "=",
                                 " ",
                                 "x",
                                 "<script>",
                                 "</script>",
                                 "<style>",
                                 "<a href=",
                                 "<img src=",
                                 " onerror=",
                                 "javascript:",
                                 "JaVa\tscript:",
                                 "data:",
                                 "file:///",
                                 "https://h.example/",
                                 "<!--",
                                 "-->",
                                 "<![CDATA[",
                                 "<svg>",
                                 "<math>",
                                 "<table>",
                                 "<td>",
                                 "<iframe src=",
                                 "<textarea>",
                                 "<noscript>",
                                 "<p style=",
                                 "&lt;",
                                 "&#106;",
                                 "<b>",
                                 "<form>",
                                 "<base href=",
                                 "<object data="};
        const QRegularExpression allowed(
            R"re(</?(a|b|p|br|div|img|table|tbody|tr|td|math|mrow|mtext))re"
            R"re(( (href|src)="https?:/{2}[^"<>]*"| alt="[^"<>]*"| data-card="frame")*>)re");
        for (int round = 0; round < 5000; ++round) {
            const QString input = runOf(pieces, 25);
            const QString rest = feed::sanitiseHtml(input.toUtf8(), "https://base.example/").remove(allowed);
            QVERIFY2(!rest.contains('<') && !rest.contains('>'), qPrintable(input + " gave " + rest));
        }
    }
};

LATCHKEY_TEST(PropertyTest)
#include "PropertyTest.moc"
