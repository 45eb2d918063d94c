#include "tests/sandbox/GhostPublisher.h"

#include "tests/sandbox/Jws.h"
#include "tests/sandbox/Pages.h"
#include "tests/sandbox/Show.h"

#include <QJsonArray>

namespace latchkey::sandbox {

namespace {

QString reversed(QString text)
{
    std::reverse(text.begin(), text.end());
    return text;
}

Reply ghostError(const QString& code, int status)
{
    return Reply::json({{"error", QJsonObject{{"code", code}, {"message", "see the code"}}}}, status);
}

/// What its schema checks answer.
Reply invalidInput()
{
    return Reply::json({{"success", false}, {"error", QJsonObject{{"name", "ZodError"}}}}, 400);
}

Reply buttonPage(const QString& title)
{
    return Reply::html(page(title, u"<form method=\"post\"><button autofocus>%1</button></form>"_s.arg(title)));
}

} // namespace

GhostPublisher::GhostPublisher()
{
    site.route("/.well-known/open-membership*", [this](const Request&) { return Reply::json(discovery()); });
    site.route("/feed/om/*", [this](const Request& request) { return feed(request.path().section(u'/', 3, 3)); });
    site.route("/api/om/entitlements", [this](const Request& request) { return entitlements(request); });
    site.route("/api/om/token", [this](const Request& request) { return exchange(request); });
    site.route("/api/om/portal", [this](const Request& request) { return portal(request); });
    site.route("/api/om/checkout", [this](const Request& request) {
        const QString token = randomToken();
        m_members.insert(token, {request.json().value("offer_id") == "founding-monthly" ? "founding" : "paid"});
        return Reply::json({{"checkout_url", site.url("/pay/" + reversed(token))},
                            {"session_id", reversed(token)},
                            {"psp", "stripe"}});
    });
    site.route("/pay/*", [this](const Request& request) {
        const QString token = reversed(request.path().section(u'/', -1));
        if (request.method != "POST")
            return buttonPage("Pay");
        m_members[token].isPaid = true;
        return Reply::of("text/plain", token.toLatin1());
    });
    site.route("/billing/*", [this](const Request& request) {
        Member& member = m_members[reversed(request.path().section(u'/', -1))];
        member.isCancelled = member.isCancelled || request.method == "POST";
        member.isPaid = member.isPaid && request.field("forget").isEmpty();
        return buttonPage("Cancel");
    });
}

const GhostPublisher::Member* GhostPublisher::memberWith(const QString& token) const
{
    const auto found = m_members.constFind(token);
    return found != m_members.cend() && found->isPaid ? &*found : nullptr;
}

QJsonObject GhostPublisher::discovery() const
{
    const auto offer = [this](const QString& id, const QString& tier, const QString& amount) {
        return QJsonObject{{"id", id},
                           {"tier", tier},
                           {"price", QJsonObject{{"amount", amount}, {"currency", "USD"}, {"period", "P1M"}}},
                           {"checkout", QJsonObject{{"psp", "stripe"}, {"endpoint", site.url("/api/om/checkout")}}}};
    };
    QJsonObject endpoints;
    for (const QString name : {"checkout", "entitlements", "token", "portal", "webhook"})
        endpoints[name] = site.url("/api/om/" + name);
    return {{"spec_version", "0.4"},
            {"provider", QJsonObject{{"url", site.url()}, {"name", "Marsh Letters"}}},
            {"auth_methods", QJsonArray{"url-token", "bearer"}},
            {"offers",
             QJsonArray{offer("supporter-monthly", "paid", "12.00"), offer("founding-monthly", "founding", "30.00")}},
            {"endpoints", endpoints}};
}

Reply GhostPublisher::feed(const QString& token) const
{
    Show show{.title = "Marsh Letters",
              .link = site.url(),
              .extra = uR"(<atom:link rel="self" href="%1/feed/om/%2/"/><om:provider>%1</om:provider>
<om:discovery>%1/.well-known/open-membership/</om:discovery><om:authMethod>url-token</om:authMethod>
<om:authMethod>bearer</om:authMethod><om:tier id="paid">Supporter</om:tier><om:tier id="founding">Founding member</om:tier>
<om:revocation policy="prospective-only" grace_hours="48"/>)"_s.arg(site.url(), token)};
    const Member* member = memberWith(token);
    if (!member) {
        show.episodes = {{"om-ghost:not-entitled:" + token, "Your subscription is not active", "Renew or start one."}};
        return Reply::of("application/rss+xml", show.rss().toUtf8(), 403);
    }
    const QString gate = member->isCancelled
                             ? u"<om:unlock>%1</om:unlock>"_s.arg(site.url("/api/om/token"))
                             : u"<content:encoded>A teaser, and then the paid text.</content:encoded>"_s;
    show.episodes = {{site.url("/paid/"),
                      "For supporters",
                      "A teaser",
                      {},
                      0,
                      daysAgo(1),
                      "<om:access>locked</om:access><om:preview>A teaser</om:preview>" + gate}};
    return Reply::of("application/rss+xml", show.rss().toUtf8()).with("Cache-Control", "private, max-age=60");
}

Reply GhostPublisher::entitlements(const Request& request) const
{
    if (request.field("session_id").isEmpty())
        return invalidInput();
    const Member* member = memberWith(reversed(request.field("session_id")));
    return Reply::json(member ? QJsonObject{{"status", "ready"}, {"tier", member->tier}}
                              : QJsonObject{{"status", "failed"}, {"reason", "open"}});
}

Reply GhostPublisher::exchange(const Request& request) const
{
    const QString token = request.json().value("feed_token").toString();
    const Member* member = memberWith(token);
    if (!member)
        return token.isEmpty() ? invalidInput() : ghostError("forbidden", 403);
    const QJsonDocument claims(QJsonObject{{"aud", site.url()}, {"tier_id", member->tier}});
    const QString jwt = base64Url(R"({"alg":"HS256"})") + '.' + base64Url(claims.toJson()) + '.' + randomToken();
    return Reply::json({{"access_token", jwt},
                        {"token_type", "Bearer"},
                        {"expires_in", 3600},
                        {"entitlements", QJsonArray{"full-text"}},
                        {"tier_id", member->tier}});
}

Reply GhostPublisher::portal(const Request& request) const
{
    const QString token = request.field("feed_token");
    if (!memberWith(token))
        return token.isEmpty() ? invalidInput() : ghostError("forbidden", 403);
    return Reply::redirect(site.url("/billing/" + reversed(token)), 303);
}

} // namespace latchkey::sandbox
