#include "tests/sandbox/HomeServer.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Jws.h"
#include "tests/sandbox/Pages.h"
#include "tests/sandbox/Show.h"
#include <QRegularExpression>

namespace latchkey::sandbox {

HomeServer::HomeServer(Kind kind) : m_kind(kind)
{
    site.route("/api/v1/apps", [this](const Request& request) {
        m_redirect = request.field("redirect_uris");
        m_askedScopes = request.field("scopes");
        m_clientSecret = randomToken();
        return request.field("scopes").contains(u"admin")
                   ? Reply{422}
                   : Reply::json({{"client_id", randomToken()}, {"client_secret", m_clientSecret}});
    });
    site.route("/oauth/authorize", [this](const Request& request) { return authorise(request); });
    site.route("/oauth/token", [this](const Request& request) { return grant(request); });
    site.route("/oauth/revoke", [this](const Request& request) {
        token = request.field("token") == token ? randomToken() : token;
        return Reply::json({});
    });
    site.route("/avatars/*", [](const Request& request) {
        return Reply::file(request, "image/png", artwork(int(qHash(request.path(), 0) % 360), 96, 96));
    });
    guarded("/api/v1/accounts/verify_credentials", [this](const Request&) {
        return Reply::json({{"id", "listener"},
                            {"username", "listener"},
                            {"uri", actor()},
                            {"source", QJsonObject{{"privacy", "unlisted"}}}});
    });
    const QJsonObject limits{{"statuses", QJsonObject{{"max_characters", kind == Kind::Mastodon ? 500 : 5000}}}};
    site.reply("/api/v1/instance",
               Reply::json({{"version", kind == Kind::Snac ? "4.0.0 (not true; really snac/2.75)" : "4.4.0"},
                            {"configuration", limits}}));
    routeStatuses();
}

void HomeServer::guarded(const QString& path, const Server::Handler& handler, const QString& scope)
{
    site.route(path, [this, handler, scope](const Request& request) {
        if (request.authorisation() != "Bearer " + token.toLatin1())
            return Reply::json({{"error", "The access token is invalid"}}, 401);
        const QString verb = request.path().section(u'/', -1).remove(QRegularExpression("^un"));
        const QString needed =
            QStringList{"favourite", "bookmark", "follow", "mute", "block"}.contains(verb) ? verb + 's' : scope;
        const QStringList granted = scopes.split(u' ');
        if (request.method == "GET" || m_kind == Kind::Snac || granted.contains("write") ||
            granted.contains("write:" + needed))
            return withinAllowance([&] { return handler(request); });
        return Reply::json({{"error", m_kind == Kind::Mastodon ? "This action is outside the authorized scopes"
                                                               : "Forbidden: token has insufficient scope permission"}},
                           403);
    });
}

Reply HomeServer::withinAllowance(const std::function<Reply()>& answer)
{
    if (!allowance)
        return answer();
    const Reply reply = *allowance > 0 ? answer() : Reply::json({{"error", "Too many requests"}}, 429);
    allowance = std::max(0, *allowance - 1);
    const QDateTime reset = QDateTime::currentDateTimeUtc().addSecs(300);
    return Reply(reply)
        .with("X-RateLimit-Remaining", QByteArray::number(*allowance))
        .with("X-RateLimit-Reset", reset.toString(Qt::ISODateWithMs).toLatin1());
}

Reply HomeServer::authorise(const Request& request)
{
    if (request.field("redirect_uri") != m_redirect || request.field("code_challenge_method") != u"S256" ||
        request.field("state").isEmpty())
        return {400};
    if (request.method == "GET")
        return Reply::html(
            page("Authorise the app", R"(<form method="post"><button autofocus>Authorise</button></form>)"));
    m_challenge = request.field("code_challenge");
    return Reply::redirect(m_redirect + "?code=granted&state=" + request.field("state"), 303);
}

Reply HomeServer::grant(const Request& request)
{
    if (std::exchange(forgetsNextClient, false) || request.field("client_secret") != m_clientSecret)
        return Reply::json({{"error", "invalid_client"}}, 401);
    if (sha256Url(request.field("code_verifier").toLatin1()) != std::exchange(m_challenge, {}))
        return Reply::json({{"error", "invalid_grant"}}, 400);
    scopes = m_askedScopes;
    return Reply::json({{"access_token", token}, {"token_type", "Bearer"}});
}

QJsonObject HomeServer::post(const QString& author, const QString& html, const QJsonObject& members)
{
    // Ids are opaque, and say nothing of the order.
    const QString id = randomToken().left(12);
    const QString name = author.toLower().remove(u' ');
    QJsonObject status{{"id", id},
                       {"uri", site.url("/users/" + name + "/statuses/" + id)},
                       {"content", html},
                       {"spoiler_text", ""},
                       {"filtered", QJsonArray()},
                       {"created_at", daysAgo(1).addSecs(m_count).toString(Qt::ISODateWithMs)},
                       {"visibility", "public"},
                       {"account", QJsonObject{{"id", name},
                                               {"acct", name},
                                               {"display_name", author},
                                               {"avatar", site.url("/avatars/" + name)}}}};
    for (auto member = members.begin(); member != members.end(); ++member)
        status[member.key()] = member.value();
    statuses.prepend(status);
    m_places.insert(id, ++m_count);
    return status;
}

QJsonObject HomeServer::poll(const QStringList& options, bool takesSeveral)
{
    QJsonArray listed;
    for (const QString& title : options)
        listed.append(QJsonObject{{"title", title}, {"votes_count", 0}});
    return {{"poll", QJsonObject{{"id", randomToken().left(8)},
                                 {"options", listed},
                                 {"multiple", takesSeveral},
                                 {"expires_at", daysAgo(-400).toString(Qt::ISODateWithMs)}}}};
}

void HomeServer::change(const QJsonObject& status, const QJsonObject& members)
{
    for (qsizetype index = statuses.size() - 1; index >= 0; --index) {
        QJsonObject each = statuses[index].toObject();
        const bool isBoost = each.value("reblog")["id"] == status["id"];
        if (each.value("id") != status["id"] && !isBoost)
            continue;
        QJsonObject changed = isBoost ? each["reblog"].toObject() : each;
        for (auto member = members.begin(); member != members.end(); ++member)
            changed[member.key()] = member.value();
        each["reblog"] = changed;
        if (members.isEmpty())
            statuses.removeAt(index);
        else
            statuses[index] = isBoost ? each : changed;
    }
}

QJsonObject HomeServer::deliver(const QString& author, const QJsonObject& article)
{
    const QString html = u"<h2>%1</h2><p>%2</p><p><a href=\"%3\">%3</a></p>"_s.arg(
        article["name"].toString(), article["summary"].toString(), article["url"].toString());
    return post(author, html, {{"uri", article["id"]}, {"url", article["url"]}});
}

void HomeServer::postSamples()
{
    const auto media = [](const QString& type, const QString& url, const QString& description) {
        return QJsonObject{
            {"media_attachments", QJsonArray{QJsonObject{{"type", type}, {"url", url}, {"description", description}}}}};
    };
    const QJsonObject ferry = post("Ferry Office", "<p>Which sailing should we add?</p>", poll({"Early", "Late"}));
    post("Night Shift", "<p>Late, please.</p>",
         {{"quote", QJsonObject{{"state", "accepted"}, {"quoted_status", ferry}}}});
    post("Allotment Club", "<p>The slugs won.</p>", {{"spoiler_text", "Garden losses"}});
    post("Score Desk", "<p>Two nil.</p>",
         {{"filtered",
           QJsonArray{QJsonObject{{"filter", QJsonObject{{"title", "Sport"}, {"filter_action", "warn"}}}}}}});
    post("Town Library", "<p>Open late from Monday.</p>",
         {{"card", QJsonObject{{"url", site.url("/hours")},
                               {"title", "Winter hours"},
                               {"description", "When each branch is open."}}}});
    post("Bell Tower", "<p>This morning's peal.</p>",
         media("audio", site.serve("/peal.wav", "audio/wav", tones({{440, 30, 0.2}})), "One long bell"));
    const QJsonObject hills =
        post("Hill Walkers", "<p>Worth the climb.</p>",
             media("image", site.serve("/hills.png", "image/png", artwork(28, 900, 400)), "Hills under a low sun"));
    strays.insert(hills["id"].toString());
    post("Town Library", "", {{"reblog", hills}});
    post("Night Shift", "<p>Good evening :moon:</p>",
         {{"emojis", QJsonArray{QJsonObject{{"shortcode", "moon"},
                                            {"url", site.serve("/moon.png", "image/png", artwork(250, 48, 48))}}}}});
}

} // namespace latchkey::sandbox
