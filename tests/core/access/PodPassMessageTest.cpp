#include "core/access/podpass/Identity.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

namespace {

auto parsePodPass(QByteArray message)
{
    return access::podpass::parseMessage(message.replace('\'', '"'), QUrl("https://example.org/feed"));
}

} // namespace

class PodPassMessageTest : public QObject {
    Q_OBJECT

private slots:
    void readsAPayloadAndDropsUnusableCompatibleFeeds()
    {
        const auto identity =
            must(parsePodPass("{'podPassID': {'auth': 't', 'url': 'https://example.org/p', 'compatible': ["
                              "{'url': 'https://example.org/b', 'title': 'B'}, {'url': 'file:///b'}, {'url': "
                              "'http://localhost/b'}, 7]}}"));
        QCOMPARE(identity->token.reveal(), "t");
        QCOMPARE(identity->compatible.size(), 1);
    }

    void ignoresUnknownActions() { QVERIFY(!must(parsePodPass("{'dismiss': true}"))); }

    void namesWhatIsWrong()
    {
        const auto error = [](const QByteArray& auth, const QByteArray& url) {
            return errorOf(parsePodPass("{'podPassID': {'auth': '" + auth + "', 'url': '" + url + "'}}"));
        };
        VERIFY_CONTAINS(error(" ", "https://example.org/p"), "(auth) is blank");
        VERIFY_CONTAINS(error("a\\r\\nX-Header: b", "https://example.org/p"), "control characters");
        VERIFY_CONTAINS(error("t", ""), "(url) is blank");
        VERIFY_CONTAINS(error("t", "file:///etc/passwd"), "not a web address");
        VERIFY_CONTAINS(error("t", "http://example.org/p"), "plain HTTP");
        VERIFY_CONTAINS(error("t", "http://127.0.0.1/p"), "not allowed");
        VERIFY_CONTAINS(error(QByteArray(256 * 1024, 't'), "https://example.org/p"), "256 KB");
        VERIFY_CONTAINS(errorOf(parsePodPass("podPassID")), "not a JSON object");
    }
};

LATCHKEY_TEST(PodPassMessageTest)
#include "PodPassMessageTest.moc"
