#include "core/access/Recipients.h"
#include "tests/support/Suite.h"

using namespace latchkey;
using namespace latchkey::test;
using namespace latchkey::access;
using library::Method;

namespace {

QUrl at(const QString& name, const QString& scheme = "https")
{
    return QUrl(scheme + "://" + name + ".example/path");
}

} // namespace

class RecipientsTest : public QObject {
    Q_OBJECT

private slots:
    void judgesEachCargo()
    {
        using enum Cargo;
        using enum Verdict;
        const Parties member{Method::Dpop, at("feed"), at("provider")};
        const Parties podPass{Method::PodPass, at("feed")};
        const Parties plain{Method::HttpBasic, at("feed", "http")};
        const Parties consenting{Method::HttpBasic, at("feed", "http"), at("feed", "http"), true};
        const Parties tokenOnHttp{Method::Bearer, at("feed", "http"), at("feed", "http"), true};
        const Parties local{Method::PodPass, QUrl("https://127.0.0.1:1")};
        const Parties pseudonymous{Method::VcPresentation, at("feed"), at("provider"), false, Privacy::Pseudonymous};
        const Parties strict{Method::VcPresentation, at("feed"), at("provider"), false, Privacy::PseudonymousRequired};
        const Parties website{.method = Method::Website, .feed = at("feed"), .site = at("www.site")};
        const Parties hosted{.method = Method::Website, .site = at("one.host")};
        const QList<std::tuple<Cargo, Parties, Destination, Verdict>> rows{
            {Authorisation, member, {at("feed")}, Send},
            {Authorisation, member, {at("provider")}, Send},
            {Authorisation, member, {at("other")}, Withhold},
            {Authorisation, member, {QUrl("https://feed.example:8443")}, Withhold},
            {Authorisation, member, {QUrl("https://feed.example.other.example")}, Withhold},
            {Authorisation, member, {at("feed", "http"), true}, Withhold},
            {Authorisation, member, {at("cdn"), false, at("cdn")}, Withhold},
            {Authorisation, podPass, {at("cdn"), false, at("cdn")}, Send},
            {Authorisation, podPass, {at("other"), true, at("cdn")}, Withhold},
            {Authorisation, podPass, {at("cdn")}, Withhold},
            {Authorisation, podPass, {at("cdn", "http"), false, at("cdn", "http")}, Withhold},
            {Authorisation, local, {QUrl("http://127.0.0.1:2"), false, QUrl("http://127.0.0.1:2")}, Send},
            {Authorisation, local, {QUrl("http://127.0.0.1:2"), true, QUrl("http://127.0.0.1:2")}, Withhold},
            {Authorisation, plain, {at("feed", "http")}, Refuse},
            {Authorisation, plain, {at("feed")}, Send},
            {Authorisation, consenting, {at("feed", "http")}, Send},
            {Authorisation, consenting, {at("feed", "http"), true}, Refuse},
            {Authorisation, tokenOnHttp, {at("feed", "http")}, Refuse},
            {AddressToken, member, {at("cdn")}, Send},
            {AddressToken, member, {at("cdn", "http")}, Refuse},
            {AddressToken, consenting, {at("cdn", "http")}, Send},
            {AddressToken, consenting, {at("cdn", "http"), true}, Refuse},
            {Proof, member, {at("feed")}, Send},
            {Proof, member, {at("other")}, Withhold},
            {Proof, podPass, {at("feed")}, Withhold},
            {Proof, consenting, {at("feed", "http")}, Withhold},
            {Claim, member, {at("provider")}, Send},
            {Claim, member, {at("other")}, Refuse},
            {Claim, consenting, {at("feed", "http")}, Refuse},
            {IdentifyingCredential, member, {at("provider")}, Send},
            {IdentifyingCredential, member, {at("feed")}, Refuse},
            {IdentifyingCredential, pseudonymous, {at("provider")}, Refuse},
            {AnonymousCredential, pseudonymous, {at("provider")}, Send},
            {AnonymousCredential, strict, {at("provider")}, Refuse},
            {Cargo::Cookies, website, {at("site")}, Send},
            {Cargo::Cookies, website, {at("feeds.site")}, Send},
            {Cargo::Cookies, website, {at("site", "http")}, Withhold},
            {Cargo::Cookies, website, {at("feed")}, Withhold},
            {Cargo::Cookies, website, {at("othersite")}, Withhold},
            {Cargo::Cookies, website, {QUrl("https://site.example:8443")}, Withhold},
            {Cargo::Cookies, hosted, {at("two.host")}, Withhold},
            {Cargo::Cookies, hosted, {at("host")}, Withhold},
            {Cargo::Cookies, member, {at("feed")}, Withhold},
            {Actor, pseudonymous, {at("provider")}, Send},
            {Actor, member, {at("other")}, Withhold},
            {Actor, strict, {at("provider")}, Withhold}};
        for (int row = 0; const auto& [cargo, parties, destination, verdict] : rows) {
            QVERIFY2(judge(cargo, parties, destination) == verdict, qPrintable(QString::number(row)));
            ++row;
        }
    }

    void judgesALoginServer()
    {
        using enum ServerFault;
        const QString own = "https://feed.example";
        const QString host = "https://host.example";
        const auto none = std::nullopt;
        const QList<std::pair<ServerFacts, ServerFault>> rows{
            {{own, own, own, at("feed"), at("feed"), true}, None},
            {{none, own, none, at("feed"), at("feed")}, None},
            {{own, own, own + '/', at("feed"), at("tokens"), true}, None},
            {{own, host, host, at("host"), at("host"), true}, None},
            {{own, host, host, at("host"), at("host"), true, {at("feed")}, true}, None},
            {{"https://other.example", own, own, at("feed"), at("feed"), true}, OtherResource},
            {{"", own, own, at("feed"), at("feed"), true}, OtherResource},
            {{own, own, "", at("feed"), at("feed"), true}, OtherIssuer},
            {{own, own, host, at("feed"), at("feed"), true}, OtherIssuer},
            {{own, own, own, at("other"), at("feed"), true}, SplitEndpoints},
            {{none, host, none, at("host"), at("feed")}, SplitEndpoints},
            {{none, own, none, at("feed"), at("other")}, SplitEndpoints},
            {{own, host, host, at("host"), at("host"), true, {}, true}, OtherPublisher},
            {{own, host, host, at("host"), at("host"), true, {at("other")}}, OtherPublisher},
            {{own, own, own, at("host"), at("host"), true, {at("feed")}, true}, OtherPublisher}};
        for (int row = 0; const auto& [facts, fault] : rows) {
            QVERIFY2(judgeServer({Method::Bearer, at("feed"), at("feed")}, facts) == fault,
                     qPrintable(QString::number(row)));
            ++row;
        }
    }

    void checksWhoAnsweredAndWhomATokenIsFor()
    {
        const QString issuer = "https://host.example";
        QVERIFY(isAnswerOf(issuer, at("host"), true, issuer) && isAnswerOf(issuer, at("host"), false, {}) &&
                isAnswerOf({}, at("host"), false, issuer));
        QVERIFY(!isAnswerOf(issuer, at("host"), true, {}) &&
                !isAnswerOf(issuer, at("host"), false, issuer + "/other") &&
                !isAnswerOf({}, at("host"), false, "https://other.example"));

        const Parties parties{Method::Bearer, at("feed"), at("feed")};
        for (const QStringList& audience : QList<QStringList>{{},
                                                              {"account"},
                                                              {issuer},
                                                              {"https://api.feed.example"},
                                                              {"https://other.example", "https://feed.example"}})
            QVERIFY(isTokenFor(parties, at("host"), audience));
        QVERIFY(!isTokenFor(parties, at("host"), {issuer, "https://other.example"}));
        QVERIFY(!isTokenFor(parties, at("host"), {"https://notfeed.example"}));
    }

    void onlyAnOriginSpeaksForItself()
    {
        const QUrl wellKnown("https://provider.example/.well-known/open-membership");
        QVERIFY(speaksFor(at("provider"), wellKnown, at("cdn")) &&
                speaksFor(at("provider"), at("provider"), at("provider")));
        QVERIFY(!speaksFor(at("provider"), at("provider"), at("cdn")) &&
                !speaksFor(at("other"), wellKnown, at("other")) &&
                !speaksFor(at("provider"), QUrl("https://provider.example/.well-known/../go?to=x"), at("cdn")));

        QVERIFY(isProviderOf(at("provider"), at("provider"), {}) &&
                isProviderOf(at("feed"), at("provider"), {at("feed")}));
        QVERIFY(!isProviderOf(at("feed"), at("provider"), {QUrl(), at("other")}));

        QVERIFY(mayAdoptAt(at("other"), at("feed"), at("feed"), {}) &&
                mayAdoptAt(at("provider"), at("feed", "http"), at("cdn"), {at("provider")}));
        QVERIFY(!mayAdoptAt(at("cdn"), at("feed"), at("cdn"), {at("provider")}) &&
                !mayAdoptAt(at("other"), at("feed", "http"), at("feed", "http"), {}) &&
                !mayAdoptAt(at("feed", "http"), at("feed"), at("feed"), {}));
    }
};

LATCHKEY_TEST(RecipientsTest)
#include "RecipientsTest.moc"
