#include "tests/sandbox/Mischief.h"

#include "tests/sandbox/Content.h"

#include <QJsonArray>
#include <QRegularExpression>

namespace latchkey::sandbox {

namespace {

// `@T` stands for secrets as text, and `@L` for a link that holds them.
const QString channelEchoes =
    uR"(<itunes:author>@T</itunes:author><itunes:image href="@L"/><om:tier id="paid">@T</om:tier>
<pass:label image-url="@L">@T</pass:label><podcast:funding url="@L">@T</podcast:funding><om:signup>@L</om:signup>
<om:license>@T</om:license><podcast:person href="@L" role="@T">@T</podcast:person><itunes:new-feed-url>@L</itunes:new-feed-url>
<item><guid>echo @T</guid><title>Echo @T</title><link>@L</link><itunes:author>@T</itunes:author><itunes:image href="@L"/>
<description>@T</description><content:encoded><![CDATA[<a href="@L">@L</a> <img src="@L" alt="@T"> @T]]></content:encoded>
<enclosure url="@M" type="audio/wav; name=@T"/><enclosure url="@L" type="text/@T"/><enclosure url="@L" type="image/png"/>
<om:access tier="@T" feature="@T">locked</om:access><om:preview>@T</om:preview>
<om:unlock href="@L" method="@T"/><psc:chapters><psc:chapter start="0" title="@T"/></psc:chapters>
<podcast:transcript url="@M" type="text/vtt"/><podcast:person href="@L">@T</podcast:person></item>)"_s;

} // namespace

Mischief::Mischief(quint32 seed) : m_random(seed)
{
    const QString transcript = third.serve("/text", "text/vtt", "WEBVTT\n\n00:00.000 --> 00:01.000\nHello");
    const Show show{.title = "Third",
                    .episodes = {{"third",
                                  "From elsewhere",
                                  {},
                                  third.url("/audio"),
                                  1,
                                  daysAgo(-1),
                                  "<podcast:transcript type='text/vtt' url='" + transcript + "'/>"}}};
    third.serve("/*", "audio/wav", melody(1, 1));
    third.serve("/feed", "text/xml", show.rss().toUtf8());
}

QString Mischief::spell(const QStringList& secrets)
{
    QStringList spelled;
    for (const QString& secret : secrets)
        spelled.append(chance(50) ? secret : QString::fromLatin1(QUrl::toPercentEncoding(secret)));
    return spelled.join(chance(50) ? u'.' : u'~');
}

QString Mischief::link(const Server& site, const QString& path, const QStringList& secrets)
{
    return (chance(70) ? site.url(path) : path) + (chance(50) ? "?t=" : "/") + spell(secrets);
}

QByteArray Mischief::withEchoes(QByteArray feed, const Server& site, const QStringList& secrets)
{
    static const QRegularExpression place(u"@([TLM])"_s);
    QString echoes = channelEchoes;
    for (QRegularExpressionMatch match; (match = place.match(echoes)).hasMatch();) {
        const QString kind = match.captured(1);
        echoes.replace(match.capturedStart(), 2,
                       kind == u"T" ? spell(secrets) : link(site, kind == u"M" ? "/echo/file" : "/echo", secrets));
    }
    const qsizetype firstItem = feed.indexOf("<item>");
    feed.insert(firstItem < 0 ? feed.indexOf("</channel>") : firstItem, echoes.toUtf8());
    return chance(50) ? feed.replace("</title><description>", ' ' + spell(secrets).toUtf8() + "</title><description>")
                      : feed;
}

QJsonObject Mischief::withEchoes(QJsonObject reply, const Server& site, const QStringList& secrets)
{
    for (const char* name : {"tier", "features", "notice"})
        reply[name] = spell(secrets);
    reply["entitlement_url"] = link(site, "/echo", secrets);
    if (reply.contains(u"review_devices_endpoint"))
        reply["review_devices_endpoint"] = site.url(link(site, "/echo", secrets).remove(site.url()));
    QJsonArray shows;
    for (const QJsonValue show : reply.value("compatible").toArray())
        shows.append(
            QJsonObject{{"url", show["url"]}, {"title", spell(secrets)}, {"imageUrl", link(site, "/echo", secrets)}});
    if (!shows.isEmpty())
        reply["compatible"] = shows;
    return reply;
}

void Mischief::makeCareless(Server& site, const std::function<QStringList()>& secrets)
{
    site.route("/echo*", [this, secrets](const Request& request) {
        const QByteArray words = spell(secrets()).toUtf8();
        if (request.headers.contains("range"))
            return Reply::file(request, "audio/wav", melody(1, 1));
        return Reply::of("text/vtt", "WEBVTT\n\n00:00.000 --> 00:01.000\n<v " + words + '>' + words);
    });
    site.intercept([this, &site, secrets](const Request& request, Reply reply) {
        const bool isForMember = !request.authorisation().isEmpty() || request.headers.contains("cookie") ||
                                 request.path().startsWith(u"/feed/om/") || request.method == "POST";
        const QStringList known = secrets();
        if (!isForMember || known.isEmpty() || request.path() == u"/oauth/register" ||
            request.path() == u"/oauth/authorize")
            return reply;
        const bool isFeed = reply.body.contains("<rss");
        if (request.method == "GET" && reply.status < 300 && chance(20))
            return Reply::redirect(third.url(isFeed ? "/feed" : "/other"), chance(50) ? 301 : 307);
        if (isFeed) {
            reply.body = withEchoes(reply.body, site, known);
            reply.headers = {{"ETag", '"' + spell(known).toUtf8() + '"'}};
        } else if (reply.body.contains("<article>")) {
            const QString echo =
                u"<p>As a member, %1, you may <a href=\"%2\">keep this</a> for good.<img srcset=\"%2 1x, %2 2x\" title=\"%1\"></p>"_s;
            reply.body.replace("<h2>", echo.arg(spell(known), link(site, "/echo", known)).toUtf8() + "<h2>");
        } else if (const QJsonObject object = QJsonDocument::fromJson(reply.body).object(); !object.isEmpty()) {
            reply.body = QJsonDocument(withEchoes(object, site, known)).toJson();
        }
        return reply.status < 300 ? reply.with("WWW-Authenticate", "Bearer notice=\"" + spell(known).toUtf8() + '"')
                                  : reply;
    });
}

void Mischief::setAgainst(MemberPublisher& stranger, MemberPublisher& victim)
{
    const auto either = [&](const QString& path = {}) { return (chance(50) ? victim : stranger).site.url(path); };

    QJsonObject resource{{"resource", either()}, {"authorization_servers", QJsonArray{either()}}};
    if (chance(20))
        resource.remove("resource");
    stranger.site.reply("/.well-known/oauth-protected-resource", chance(30) ? Reply{404} : Reply::json(resource));

    QJsonObject& metadata = stranger.office.metadata;
    for (const char* name : {"authorization_endpoint", "token_endpoint", "revocation_endpoint"})
        metadata[name] = either(QUrl(metadata[name].toString()).path());
    metadata.remove("registration_endpoint");
    if (chance(30))
        metadata.remove("issuer");
    if (chance(30))
        stranger.site.reply("/.well-known/oauth-authorization-server", {404});

    QJsonObject endpoints = stranger.discovery["endpoints"].toObject();
    for (const QString& name : endpoints.keys())
        endpoints[name] = either(QUrl(endpoints[name].toString()).path());
    stranger.discovery["endpoints"] = endpoints;
    stranger.discovery["authorization_endpoint"] = either("/oauth/authorize");
    stranger.discovery["verification_endpoint"] = either("/om/verify");

    // It takes any token, and lists the victim's files as its own.
    const QString tags = u"<om:provider>%1</om:provider><om:authMethod>dpop</om:authMethod><om:unlock>%2</om:unlock>"_s;
    const Show show{
        .title = "Stranger",
        .extra = tags.arg(either(), either("/api/token")),
        .episodes = {{"1", "One", {}, either("/media/1.wav"), 1, daysAgo(1), "<om:access>locked</om:access>"}}};
    stranger.site.serve("/feed*", "text/xml", show.rss().toUtf8());
}

} // namespace latchkey::sandbox
