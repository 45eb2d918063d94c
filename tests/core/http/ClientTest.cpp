#include "core/http/Client.h"
#include "core/http/Address.h"
#include "tests/sandbox/Server.h"
#include "tests/support/Certificates.h"
#include "tests/support/FakeClock.h"
#include "tests/support/Programs.h"
#include "tests/support/Samples.h"
#include "tests/support/Suite.h"

#include <QTemporaryDir>

using namespace latchkey;
using namespace latchkey::test;
using sandbox::Reply;
using sandbox::Server;

class ClientTest : public QObject {
    Q_OBJECT

    Result<http::Response> get(const QString& address) { return await(m_client.fetch({.url = QUrl(address)})); }

    FakeClock m_clock;
    http::Client m_client{m_clock, nullptr};

private slots:
    void sendsTheAddressAsWrittenAndNoCookie()
    {
        Server server;
        server.reply("/*", Reply().with("Set-Cookie", "who=you"));
        const QByteArray target = "/a%2Fb+c%20d.mp3?x=%3A+%2F&y=a%3Db";
        VERIFY_OK(get(server.url(target)));
        VERIFY_OK(get(server.url(target)));
        QCOMPARE(server.requests().last().target, target);
        QVERIFY(!server.log().contains("who=you"));
    }

    void reportsOnlyAnUnbrokenRunOfPermanentRedirects()
    {
        Server server;
        server.reply("/1", Reply::redirect("/2", 301));
        server.reply("/2", Reply::redirect("/3", 302));
        server.reply("/3", Reply::redirect("/4", 308));
        server.serve("/4", "text/plain", "here");
        const auto response = must(get(server.url("/1")));
        QCOMPARE(response.body, "here");
        QCOMPARE(response.movedTo, QUrl(server.url("/2")));
    }

    void aGateThatSendsTheReaderBackIsNoMove()
    {
        Server site;
        site.route("/feed", [](const sandbox::Request& request) {
            return request.headers.contains("cookie") ? Reply::of("text/plain", "here") : Reply::redirect("/gate", 301);
        });
        site.reply("/gate", Reply::redirect("/feed", 302).with("Set-Cookie", "a=1"));
        QCOMPARE(must(get(site.url("/feed"))).movedTo, QUrl());
    }

    void aCookieLastsForOneChainOfRedirects()
    {
        Server site;
        Server consent;
        site.route("/feed", [&](const sandbox::Request& request) {
            return request.headers.value("cookie") == "a=1; b=2" ? Reply::of("text/plain", "here")
                                                                 : Reply::redirect(consent.url("/ask"))
                                                                       .with("Set-Cookie", "a=1")
                                                                       .with("Set-Cookie", "b=2; Path=/");
        });
        consent.reply("/ask", Reply::redirect(site.url("/feed")));
        for (const int asked : {1, 2}) {
            QCOMPARE(must(get(site.url("/feed"))).body, "here");
            QCOMPARE(consent.requests().size(), asked);
        }
        QVERIFY(!consent.log().contains("a=1"));
    }

    void followsTwentyRedirects()
    {
        Server server;
        server.route("/*", [](const sandbox::Request& request) {
            const int left = request.path().sliced(1).toInt();
            return left == 0 ? Reply() : Reply::redirect("/" + QString::number(left - 1));
        });
        VERIFY_OK(get(server.url("/20")));
        VERIFY_CONTAINS(errorOf(get(server.url("/21"))), "redirects too many");
    }

    void aPinOpensOneCertificateToTheRequestsThatCarryIt()
    {
        const QSslConfiguration tls = selfSigned("DNS:nas.invalid");
        Server home(tls);
        Server other(tls);
        home.reply("/away", Reply::redirect(other.url("/")));
        home.serve("/", "text/plain", "mine");
        const QString fingerprint = http::Pin::fromText(get(home.url("/")).error().certificate).fingerprint;
        const Run told =
            runProgram("openssl", {"x509", "-noout", "-fingerprint", "-sha256"}, tls.localCertificate().toPem());
        QCOMPARE(fingerprint, http::parseFingerprint(told.output));
        QCOMPARE(fingerprint.size(), 95);

        const auto pinned = [&](const QString& path, const QString& trusted) {
            return await(m_client.fetch({.url = QUrl(home.url(path)), .pin = {home.url(), trusted}}));
        };
        QCOMPARE(must(pinned("/", fingerprint)).body, "mine");
        QVERIFY(get(home.url("/")).failedWith(Cause::Certificate));
        QVERIFY(pinned("/", http::parseFingerprint(QString(64, 'a'))).failedWith(Cause::Certificate));
        QVERIFY(pinned("/away", fingerprint).failedWith(Cause::Certificate));
        QCOMPARE(home.requests().size(), 2);
        QVERIFY(other.requests().isEmpty());
    }

    void aBodyWaitsForRoomAndAReplyHoldsNone()
    {
        Server server;
        server.reply("/silent", Reply().with(Reply::Fault::Hang));
        server.serve("/", "text/plain", QByteArray(600'000, 'a'));
        Budget budget(1'000'000);
        const auto fetch = [&](const char* path) {
            return m_client.fetch({.url = QUrl(server.url(path)), .room = budget.share()});
        };
        const auto silent = fetch("/silent");
        // The second goes beyond the limit, and the third has to wait for one of them.
        std::optional first = must(await(fetch("/")));
        const auto second = must(await(fetch("/")));
        auto room = budget.share();
        Task<> third = room->grow(600'000);
        QVERIFY(third.isRunning());
        first.reset();
        await(std::move(third));
        QCOMPARE(second.body.size(), 600'000);
    }

    void namesEachFailureAndNeverTheAddress()
    {
        Server server;
        server.reply("/loop", Reply::redirect("/loop?secret"));
        server.reply("/file", Reply::redirect("file:///etc/passwd"));
        server.reply("/cut", Reply::of("text/plain", "0123456789").with(Reply::Fault::CutOff));
        server.reply("/zip", Reply::of("text/plain", "\x1f\x8b and then no gzip").with("Content-Encoding", "gzip"));
        const QString dead = Server().url("/");
        const QMap<QString, QString> expected{{server.url("/loop"), "redirects too many"},
                                              {server.url("/file"), "only follows web"},
                                              {server.url("/cut"), "closed the connection"},
                                              {server.url("/zip"), "damaged"},
                                              {dead, "refused"}};
        for (auto each = expected.begin(); each != expected.end(); ++each) {
            const QString error = errorOf(get(each.key() + "?secret"));
            VERIFY_CONTAINS(error, each.value());
            QVERIFY(!error.contains("secret"));
        }
    }

    void givesUpOnASilentServer()
    {
        Server server;
        server.reply("/", Reply().with(Reply::Fault::Hang));
        http::Client impatient(m_clock, nullptr, std::chrono::milliseconds(200));
        QVERIFY(await(impatient.fetch({.url = QUrl(server.url("/"))})).failedWith(Cause::Timeout));
    }

    void checksCertificates()
    {
        const QSslConfiguration right = selfSigned("IP:127.0.0.1");
        const QSslConfiguration misnamed = selfSigned("DNS:other.invalid");
        Server good(right);
        Server other(misnamed);
        good.serve("/", "text/plain", "secure");
        QVERIFY(get(good.url("/")).failedWith(Cause::Certificate));
        QVERIFY(good.requests().isEmpty());
        trust(right);
        trust(misnamed);
        http::Client fresh(m_clock, nullptr);
        QCOMPARE(must(await(fresh.fetch({.url = QUrl(good.url("/"))}))).body, "secure");
        QVERIFY(await(fresh.fetch({.url = QUrl(other.url("/"))})).failedWith(Cause::Certificate));
    }

    void unpacksRepetitiveTextUpToTheLimit_data()
    {
        QTest::addColumn<QString>("program");
        QTest::newRow("gzip") << "gzip";
        QTest::newRow("br") << "brotli";
        QTest::newRow("zstd") << "zstd";
    }

    void unpacksRepetitiveTextUpToTheLimit()
    {
        QFETCH(QString, program);
        Server server;
        const QByteArray text(19'000'000, 'a');
        const QByteArray packed = runProgram(program, {"-3"}, text).output;
        server.reply("/", Reply::of("text/plain", packed).with("Content-Encoding", QTest::currentDataTag()));
        QVERIFY(must(await(m_client.fetch({.url = QUrl(server.url("/")), .sizeLimit = text.size()}))).body == text);
        QVERIFY(await(m_client.fetch({.url = QUrl(server.url("/")), .sizeLimit = text.size() - 1}))
                    .failedWith(Cause::TooLarge));
        server.reply("/", Reply::of("text/plain", packed.chopped(3)).with("Content-Encoding", QTest::currentDataTag()));
        VERIFY_CONTAINS(errorOf(await(m_client.fetch({.url = QUrl(server.url("/")), .sizeLimit = text.size()}))),
                        "damaged");
    }

    void unpacksMediaOnlyByItsLabel()
    {
        Server server;
        const QByteArray packed = runProgram("gzip", {}, "sound").output;
        const auto fetched = [&](const Reply& reply) {
            server.reply("/", reply);
            return must(await(m_client.fetch({.url = QUrl(server.url("/")), .content = http::Request::Content::Media})))
                .body;
        };
        for (const QByteArray& bytes : {packed, packed.first(2) + "any", runProgram("zstd", {}, "sound").output})
            QCOMPARE(fetched(Reply::of("video/mp2t", bytes)), bytes);
        QCOMPARE(fetched(Reply::of("video/mp2t", packed).with("Content-Encoding", "gzip")), "sound");
    }

    void unpacksByTheBytesWhateverTheLabel()
    {
        const auto gzip = [](const QByteArray& bytes) { return runProgram("gzip", {}, bytes).output; };
        const auto zstd = [](const QByteArray& bytes) { return runProgram("zstd", {}, bytes).output; };
        const QByteArray text = "<rss>A feed</rss>";
        const QList<std::pair<QByteArray, QByteArray>> answers{
            {"gzip", text},
            {"br", text},
            {"zstd", text},
            {"", zstd(text.first(5)) + zstd(text.sliced(5))},
            {"gzip, BR", runProgram("brotli", {}, gzip(text)).output},
            {"", gzip(text)},
            {"gzip", gzip(gzip(text))},
            {"gzip", gzip(text.first(5)) + gzip(text.sliced(5))},
            {"x-gzip", gzip(text) + "\n<!-- cached -->"},
            {"deflate", qCompress(text).sliced(4)}};
        Server server;
        for (const auto& [label, body] : answers) {
            const Reply reply = Reply::of("text/xml", body);
            server.reply("/", label.isEmpty() ? reply : reply.with("Content-Encoding", label));
            QCOMPARE(must(get(server.url("/"))).body, text);
        }
    }

    void keepsPublicContentAwayFromThisMachine()
    {
        Server server;
        for (const char* host :
             {"127.0.0.1", "localhost", "LOCALHOST.", "0.0.0.0", "2130706433", "[::ffff:127.0.0.1]", "a.localhost"}) {
            const QUrl target(server.url("/").replace("127.0.0.1", host));
            QVERIFY2(await(m_client.fetch({.url = target, .source = QUrl("https://example.org/")}))
                         .failedWith(Cause::Refused),
                     host);
        }
        QVERIFY(server.requests().isEmpty());
    }

    void theWholeOriginWaitsAfterA429_data()
    {
        QTest::addColumn<QByteArray>("retryAfter");
        QTest::addColumn<int>("least");
        QTest::addColumn<int>("most");
        QTest::newRow("seconds") << QByteArray("600") << 590 << 600;
        QTest::newRow("date") << QByteArray("Fri, 05 Mar 2021 14:40:00 GMT") << 590 << 600;
        QTest::newRow("absent") << QByteArray() << 50 << 75;
        QTest::newRow("negative") << QByteArray("-5") << 50 << 75;
        QTest::newRow("absurd") << QByteArray("99999999999999999999") << 86'000 << 86'400;
    }

    void theWholeOriginWaitsAfterA429()
    {
        QFETCH(QByteArray, retryAfter);
        QFETCH(int, least);
        QFETCH(int, most);
        Server server;
        server.reply("/a", Reply{429}.with("Retry-After", retryAfter).with("Date", "Fri, 05 Mar 2021 14:30:00 GMT"));
        server.serve("/b", "text/plain", "b");
        QVERIFY(get(server.url("/a")).failedWith(Cause::Throttled));
        m_clock.advance(least);
        QVERIFY(get(server.url("/b")).failedWith(Cause::Throttled));
        QCOMPARE(server.requests().size(), 1);
        m_clock.advance(most - least + 1);
        VERIFY_OK(get(server.url("/b")));
    }

    void asksOneHostForAFewThingsAtATime()
    {
        Server server;
        server.reply("/", Reply().with(Reply::Fault::Hang));
        std::vector<Task<Result<http::Response>>> fetches(12);
        for (auto& fetch : fetches)
            fetch = m_client.fetch({.url = QUrl(server.url("/"))});
        QTRY_COMPARE(server.requests().size(), http::Client::fetchesPerHost);
        QTest::qWait(200);
        QCOMPARE(server.requests().size(), http::Client::fetchesPerHost);
    }

    void aMailLinkKeepsOnlyWhatAMessageHas()
    {
        const QMap<QString, QString> links{
            {"mailto:a@b.example?subject=Hello%20there&body=One%0ATwo",
             "mailto:a@b.example?subject=Hello%20there&body=One%0ATwo"},
            {"mailto:a@b.example?ATTACH=/etc/passwd&Subject=Hi&attachment=x&bcc=c@d.example",
             "mailto:a@b.example?subject=Hi"},
            {"mailto:a@b.example?subject=Hi%26attach%3D/etc/passwd",
             "mailto:a@b.example?subject=Hi%26attach%3D%2Fetc%2Fpasswd"},
            {"mailto:a@b.example?subject=Hi%0D%0ABcc:x", "mailto:a@b.example?subject=Hi%20Bcc%3Ax"},
            {"mailto:a@b.example%3Fattach=/etc/passwd", "mailto:a@b.example"},
            {"mailto:a@b.example%253Fattach=/etc/passwd", "mailto:a@b.example"}};
        for (const auto& [given, kept] : links.asKeyValueRange())
            QCOMPARE(http::plainMailLink(QUrl(given)).toEncoded(), kept);
    }

    void aHeaderThatComesTwiceCountsOnce()
    {
        Server server;
        server.reply(
            "/",
            Reply{401}.with("DPoP-Nonce", "a,b").with("DPoP-Nonce", "a,b").with("Link", "<a>").with("Link", "<b>"));
        const http::Response response = must(get(server.url("/")));
        QCOMPARE(response.header("DPoP-Nonce"), "a,b");
        QCOMPARE(response.header("Link"), "<a>, <b>");
    }
};

LATCHKEY_TEST(ClientTest)
#include "ClientTest.moc"
