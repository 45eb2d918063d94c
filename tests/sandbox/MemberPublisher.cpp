#include "tests/sandbox/MemberPublisher.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Pages.h"

#include <QJsonArray>

namespace latchkey::sandbox {

namespace {

const QString commerce =
    uR"(<om:tier id="paid" price="EUR 6.00" period="monthly">Supporter</om:tier><om:tier id="founder">Founding member</om:tier>
<om:feature id="archive">the archive</om:feature><om:revocation policy="chargeback-revocation" grace_hours="48"/>
<om:license>https://creativecommons.org/licenses/by-nc/4.0/</om:license><om:group id="Crews" admin="publisher-managed"><om:seats>5</om:seats></om:group>
<om:offer id="paid-monthly" tier="paid"><om:price amount="6.00" currency="EUR" period="P1M" tax_inclusive="true"/>
<om:checkout psp="custom"/><om:trial days="7"/><om:proration>daily</om:proration></om:offer>
<om:offer id="paid-yearly" tier="paid" feature="archive"><om:price amount="60.00" currency="EUR" period="P1Y" tax_inclusive="true"/></om:offer>)"_s;

const QString fullEssay = uR"(<p>The surveyors had a lead line, a sextant and a great deal of time.</p>
<p>What they lacked in instruments they made up for in repetition: each sounding was taken at three states of the tide.</p>
<p>That is why the shoal is still exactly where they drew it.</p>)"_s;

} // namespace

MemberPublisher::MemberPublisher(Options given)
    : options(std::move(given)), devices(site, options.policy, options.now),
      office(site, devices,
             options.method == u"dpop" ||
                 (options.method == u"vc-presentation" && !options.policy.enforcement.isEmpty()),
             options.now),
      shop(site, [this](const QJsonObject& order) { return reward(order); }), discovery(describeEndpoints())
{
    site.serve("/art.png", "image/png", artwork(options.hue));
    site.reply("/", Reply::html(page(options.title, "<p>A publisher in the sandbox.</p>")));
    site.reply("/account", Reply::html(page("Your account", "<p>You are a Supporter.</p>")));
    site.route("/.well-known/open-membership", [this](const Request&) { return Reply::json(discovery); });
    site.route("/feed*", [this](const Request& request) { return serveFeed(request); });
    site.route("/free.wav", [](const Request& request) { return Reply::file(request, "audio/wav", melody(7, 90)); });
    site.route("/media/*", [this](const Request& request) {
        static const QByteArray twoTones = tones({{440, 60, 0.2}, {660, 540, 0.2}});
        return guard(request, Reply::file(request, "audio/wav", twoTones));
    });
    site.route("/unlock/essay", [this](const Request& request) { return guard(request, Reply::html(fullEssay)); });
    site.route("/unlock/founders", [this](const Request& request) { return guard(request, {403}); });
    site.route("/api/portal", [this](const Request& request) {
        return guard(request, Reply::json({{"url", site.url("/account")}}));
    });
    site.route("/api/token", [this](const Request& request) {
        const QJsonObject asked = request.json();
        if (asked.keys() == QStringList{"actor"}) {
            Reply reply = guard(request, Reply::json({}));
            office.boundActor = reply.status == 200 ? asked["actor"].toString() : office.boundActor;
            return reply;
        }
        const bool isKnown = asked["feed_token"] == office.feedToken || shop.isPaid(asked["session_id"].toString());
        return isKnown ? office.issue(request, asked.contains(u"session_id"))
                       : Reply::json({{"error", "unknown_token"}}, 404);
    });
    site.route("/api/entitlements", [this](const Request& request) {
        const QJsonObject standing{{"active", true},
                                   {"entitlement_url", entitlementDocument()},
                                   {"tier", "paid"},
                                   {"valid_until", daysAgo(-30).toString(Qt::ISODate)}};
        return request.field("session_id").isEmpty() ? guard(request, Reply::json(standing))
                                                     : shop.report(request.field("session_id"));
    });
}

QString MemberPublisher::secret()
{
    if (options.method == u"vc-presentation")
        return QString::fromUtf8(QJsonDocument(office.credentialFile()).toJson(QJsonDocument::Compact));
    return options.method == u"url-token" ? personalFeed() : office.feedToken;
}

void MemberPublisher::acceptBundlesOf(MemberPublisher& aggregator)
{
    office.aggregator = &aggregator.office;
    extraElements += u"<om:bundled-from provider=\"%1\"/>"_s.arg(aggregator.site.url());
}

Reply MemberPublisher::guard(const Request& request, const Reply& granted)
{
    if (options.method == u"http-basic") {
        const bool isRight =
            office.isMember && request.authorisation() == "Basic " + (user + u':' + password).toUtf8().toBase64();
        return isRight ? office.count(request, granted)
                       : Reply{401}.with("WWW-Authenticate", "Basic realm=\"Members\"");
    }
    if (options.method == u"url-token" &&
        (request.target + request.authorisation()).contains(office.feedToken.toLatin1()))
        return office.isMember ? office.count(request, granted) : Reply{403};
    return office.guard(request, granted);
}

QJsonObject MemberPublisher::describeEndpoints() const
{
    const QJsonObject endpoints{{"checkout", site.url("/api/checkout")},
                                {"entitlements", site.url("/api/entitlements")},
                                {"token", site.url("/api/token")},
                                {"portal", site.url("/api/portal")},
                                {"token_endpoint", site.url("/oauth/token")}};
    QJsonObject document{{"spec_version", "0.4"},
                         {"provider", site.url()},
                         {"auth_methods", QJsonArray{options.method}},
                         {"endpoints", endpoints},
                         {"verification_endpoint", site.url("/om/verify")},
                         {"gifts", QJsonObject{{"supported", true}, {"redeemable_via", site.url("/api/gift")}}}};
    if (const DevicePolicy& policy = options.policy; !policy.enforcement.isEmpty()) {
        document["sharing_policy_version"] = "0.1-provisional";
        document["sharing_policy"] = QJsonObject{{"enforcement", policy.enforcement},
                                                 {"max_devices", policy.maxDevices},
                                                 {"grace_period_hours", policy.graceHours},
                                                 {"detection", "dpop-key"},
                                                 {"rotate_device_endpoint", site.url("/om/rotate-device")},
                                                 {"review_devices_endpoint", site.url("/om/devices")}};
    }
    return document;
}

Show MemberPublisher::describe(bool forMember) const
{
    Show show{options.title,
              "Long journeys, told slowly.",
              "An Open Membership publisher",
              site.url(),
              site.url("/art.png"),
              u"<om:provider>%1</om:provider><om:authMethod>%2</om:authMethod>"_s.arg(site.url(), options.method) +
                  commerce + extraElements};
    if (const DevicePolicy& policy = options.policy; !policy.enforcement.isEmpty())
        show.extra +=
            uR"(<om:sharing-policy enforcement="%1" max_devices="%2" grace_period_hours="%3" detection="dpop-key"/>)"_s
                .arg(policy.enforcement)
                .arg(policy.maxDevices)
                .arg(policy.graceHours);
    const QString media =
        forMember
            ? site.url("/media/" + (options.method == u"url-token" ? office.feedToken + '/' : QString()) + "%1.wav")
            : QString();
    const auto audio = [&](const QString& name) { return forMember ? media.arg(name) : QString(); };
    const QString teaser = u"<p>The surveyors had a lead line, a sextant and a great deal of time.</p>"_s;
    show.episodes = {
        {"crossing", membersEpisode, "Ten minutes of open water.", audio("crossing"), 600, daysAgo(2),
         R"(<om:access tier="paid">members-only</om:access>)"},
        {"charts",
         essay,
         teaser,
         {},
         0,
         daysAgo(5),
         uR"(<om:access tier="paid">preview</om:access><om:preview>%1</om:preview><link>/essay?post=0</link><om:unlock>/unlock/essay</om:unlock>)"_s
             .arg(teaser.toHtmlEscaped())},
        {"ferry", "The night ferry", "Members hear it first.", audio("ferry"), 600, daysAgo(8),
         uR"(<om:access>locked</om:access><om:window start="%1">open</om:window>)"_s.arg(
             daysAgo(-7).toString(Qt::ISODate))},
        {"letter",
         "A letter to our founders",
         "Where the money goes.",
         {},
         0,
         daysAgo(12),
         R"(<om:access tier="founder">locked</om:access><om:unlock href="/unlock/founders"/>)"},
        {"welcome", "Casting off", "The first episode is for everyone.", site.url("/free.wav"), 90, daysAgo(20),
         "<om:access>open</om:access>"}};
    return show;
}

QJsonObject MemberPublisher::reward(const QJsonObject& order)
{
    office.boundActor = order["actor"].toString(office.boundActor);
    if (options.method == u"vc-presentation")
        return {{"credential", office.issueCredential(order["holder"].toString())}};
    if (options.method == u"url-token")
        return {{"feed_url", personalFeed()}};
    return options.method == u"bearer" ? QJsonObject{{"feed_token", office.feedToken}} : QJsonObject();
}

Reply MemberPublisher::serveFeed(const Request& request)
{
    if (request.path().endsWith(u".xml") && request.authorisation().isEmpty())
        return Reply::feed(request, describe(false).rss());
    const Reply reply = guard(request, Reply::feed(request, describe(true).rss()));
    return reply.status == 403 ? Reply::of("application/rss+xml", describe(false).rss().toUtf8(), 403) : reply;
}

} // namespace latchkey::sandbox
