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
              "https://example.org/feed?token=abc", "https://example.org/f?u=k8Zx%2Fq1Bv%2B7TyU0pLm%3D%3D",
              "https://example.org/f/42%3A9f8e7d6c5b4a39281706f5e4",
              "https://example.org/f/%D0%B8%D0%BC%D1%8F-9f8e7d6c5b4a39281706",
              "https://example.org/f?u=%9F%8E%FD%AC%BB%8A%B9%A8%97%86%F5%E4%D3%C2%FF%A0"})
            QVERIFY2(access::looksPersonal(Secret(address)), address);
    }

    void leavesPublicAddressesAlone()
    {
        for (const char* address :
             {"https://example.org/feed.xml", "https://example.org/2021/the-10-best-shows-of-2021/feed/",
              "https://example.org/?feed=rss2&cat=12",
              "https://www.youtube.com/feeds/videos.xml?channel_id=UC9x0AN7BWHpCDHSm9NiJFJQ",
              "https://feeds.simplecast.com/54nAGcIl",
              "https://example.org/rss/%D0%BD%D0%BE%D0%B2%D0%BE%D1%81%D1%82%D0%B8-%D0%B4%D0%BD%D1%8F",
              "https://example.org/category/今日のニュースと天気/feed",
              "https://example.org/The%20Long%20Named%20Radio%20Show.xml",
              "https://example.org/rss/search?q=site%3Aexample.com%20when%3Aweek%2Cday"})
            QVERIFY2(!access::looksPersonal(Secret(address)), address);
    }

    void aPasswordStaysWithItsOriginAndOffPlainHttp()
    {
        const access::Credential credential{.method = library::Method::HttpBasic, .user = "a", .password = Secret("b")};
        const auto headers = [&](const QString& feed, const QString& target, bool allowsHttp = false) {
            const access::Grant grant({.url = feed, .allowsHttp = allowsHttp}, credential);
            return await(grant.feedRequest()->authoriser->authorise({"GET", QUrl(target)}));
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
