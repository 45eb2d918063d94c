#include "core/access/PersonalAddress.h"
#include "core/access/Grant.h"
#include "core/http/Authoriser.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;

class PersonalAddressTest : public QObject {
    Q_OBJECT

private slots:
    void knowsPersonalAddresses()
    {
        for (const char* address :
             {"https://www.patreon.com/rss/show?auth=Zx81kQ-b7TyU0pLm3",
              "https://show.supercast.com/feeds/aB3dE5fG7hJ9kL1m",
              "https://show.memberful.com/podcasts/12/feed?auth=abc",
              "https://api.substack.com/feed/podcast/1/private/3f2b8c1e-9a47-4d6b-b0e5-7c1d2a9f8e34.rss",
              "https://show.supportingcast.fm/content/eyJ0IjoicCIsImMiOiIxIn0.rss",
              "https://example.org/feed?token=abc"})
            QVERIFY2(access::looksPersonal(Secret(address)), address);
    }

    void leavesPublicAddressesAlone()
    {
        for (const char* address :
             {"https://example.org/feed.xml", "https://example.org/2021/the-10-best-shows-of-2021/feed/",
              "https://example.org/?feed=rss2&cat=12",
              "https://www.youtube.com/feeds/videos.xml?channel_id=UC9x0AN7BWHpCDHSm9NiJFJQ",
              "https://feeds.simplecast.com/54nAGcIl"})
            QVERIFY2(!access::looksPersonal(Secret(address)), address);
    }

    void aPasswordStaysWithItsOriginAndOffPlainHttp()
    {
        const access::Credential credential{.method = library::Method::HttpBasic, .user = "a", .password = Secret("b")};
        const auto headers = [&](const QString& feed, const QString& target, bool allowsHttp = false) {
            const access::Grant grant({.url = feed, .allowsHttp = allowsHttp}, credential);
            return await(grant.feedRequest()->authoriser->authorise("GET", QUrl(target)));
        };
        QCOMPARE(must(headers("https://a.example/f", "https://a.example:443/g")).size(), 1);
        QCOMPARE(must(headers("http://a.example/f", "https://a.example/f")).size(), 1);
        QCOMPARE(must(headers("http://a.example/f", "http://a.example/f", true)).size(), 1);
        QVERIFY(headers("http://a.example/f", "http://a.example/f").failedWith(Cause::InsecureTransport));
        for (const char* other :
             {"https://b.example/f", "https://a.example:8443/f", "http://a.example/f", "https://a.example.b.example/"})
            QVERIFY2(must(headers("https://a.example/f", other)).isEmpty(), other);
    }
};

LATCHKEY_TEST(PersonalAddressTest)
#include "PersonalAddressTest.moc"
