#include "tests/sandbox/HomeServer.h"

#include "tests/sandbox/Content.h"
#include "tests/sandbox/Jws.h"
#include "tests/sandbox/Pages.h"
#include "tests/sandbox/Show.h"

namespace latchkey::sandbox {

HomeServer::HomeServer()
{
    site.route("/api/v1/apps", [this](const Request& request) {
        m_redirect = request.field("redirect_uris");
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
        return Reply::json({{"username", "listener"}, {"uri", actor()}});
    });
    guarded("/api/v1/timelines/home", [this](const Request& request) { return timeline(request); });
    guarded("/api/v1/statuses/*",
            [](const Request& request) { return Reply::json({}, request.method == "POST" ? 200 : 405); });
}

void HomeServer::guarded(const QString& path, const Server::Handler& handler)
{
    site.route(path, [this, handler](const Request& request) {
        return request.authorisation() == "Bearer " + token.toLatin1()
                   ? handler(request)
                   : Reply::json({{"error", "The access token is invalid"}}, 401);
    });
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
    return Reply::json({{"access_token", token}, {"token_type", "Bearer"}});
}

Reply HomeServer::timeline(const Request& request) const
{
    const auto indexOf = [this](const QString& id) {
        return std::find_if(statuses.begin(), statuses.end(),
                            [&](const QJsonValue& status) { return status["id"] == id; }) -
               statuses.begin();
    };
    const qsizetype limit = std::clamp(request.field("limit").toInt(), 20, 40);
    qsizetype first = request.field("max_id").isEmpty() ? 0 : indexOf(request.field("max_id")) + 1;
    qsizetype end = std::min(first + limit, statuses.size());
    if (!request.field("min_id").isEmpty()) {
        end = indexOf(request.field("min_id"));
        first = std::max<qsizetype>(0, end - limit);
    }
    QJsonArray found;
    for (qsizetype index = first; index < end; ++index)
        found.append(statuses[index]);
    const Reply reply = Reply::of("application/json", QJsonDocument(found).toJson(QJsonDocument::Compact));
    const QString links = uR"(<%1?limit=40&max_id=%2>; rel="next", <%1?limit=40&min_id=%3>; rel="prev")"_s;
    return found.isEmpty() ? reply
                           : reply.with("Link", links
                                                    .arg(site.url(request.path()), statuses[end - 1]["id"].toString(),
                                                         statuses[first]["id"].toString())
                                                    .toLatin1());
}

QJsonObject HomeServer::post(const QString& author, const QString& html, const QJsonObject& members)
{
    // Ids are opaque, and say nothing of the order.
    const QString id = randomToken().left(12);
    const QString name = author.toLower().remove(u' ');
    QJsonObject status{
        {"id", id},
        {"uri", site.url("/users/" + name + "/statuses/" + id)},
        {"content", html},
        {"spoiler_text", ""},
        {"filtered", QJsonArray()},
        {"created_at", daysAgo(1).addSecs(statuses.size()).toString(Qt::ISODateWithMs)},
        {"account", QJsonObject{{"acct", name}, {"display_name", author}, {"avatar", site.url("/avatars/" + name)}}}};
    for (auto member = members.begin(); member != members.end(); ++member)
        status[member.key()] = member.value();
    statuses.prepend(status);
    return status;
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
    statuses.removeFirst();
    post("Town Library", "", {{"reblog", hills}});
    post("Night Shift", "<p>Good evening :moon:</p>",
         {{"emojis", QJsonArray{QJsonObject{{"shortcode", "moon"},
                                            {"url", site.serve("/moon.png", "image/png", artwork(250, 48, 48))}}}}});
}

} // namespace latchkey::sandbox
