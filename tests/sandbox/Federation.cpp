#include "tests/sandbox/Federation.h"

#include <QJsonArray>

namespace latchkey::sandbox {

Federation::Federation(MemberPublisher& publisher, Pattern pattern) : m_publisher(publisher), m_pattern(pattern)
{
    Server& site = publisher.site;
    const QString actor = site.url("/ap/actor");
    site.route("/.well-known/webfinger", [this, actor](const Request& request) {
        const QJsonObject self{{"rel", "self"}, {"type", "application/activity+json"}, {"href", actor}};
        return request.field("resource") == "acct:" + handle() ? Reply::json({{"links", QJsonArray{self}}})
                                                               : Reply{404};
    });
    site.reply("/ap/actor", Reply::json({{"id", actor},
                                         {"type", "Service"},
                                         {"preferredUsername", "news"},
                                         {"name", publisher.options.title},
                                         {"icon", QJsonObject{{"url", site.url("/art.png")}}},
                                         {"outbox", site.url("/ap/outbox")}}));
    site.route("/ap/outbox", [this](const Request& request) { return outbox(request); });
    site.route("/ap/posts/*", [this](const Request& request) { return object(request); });
    site.route("/om/present", [this](const Request& request) { return present(request); });
    const QString preferred =
        QStringList{"actor-bound-bearer", "presentation-endpoint", "linked-entitlement-document", ""}.at(int(pattern));
    publisher.discovery["activitypub"] =
        QJsonObject{{"federates_gated_content", true}, {"preferred_pattern", preferred}};
    publisher.discovery["feed_url"] = publisher.feed();
}

QJsonObject Federation::publish(const QString& title, bool isGated)
{
    const QString number = QString::number(m_posts.size());
    QJsonObject post{{"id", m_publisher.site.url("/ap/posts/" + number)},
                     {"type", "Article"},
                     {"name", title},
                     {"url", m_publisher.site.url("/essay?post=" + number)},
                     {"published", daysAgo(1).addSecs(3600 + m_posts.size()).toString(Qt::ISODate)},
                     {"summary", "It began with a wrong sounding."}};
    if (isGated)
        post["sensitive"] = true;
    else
        post["content"] = "<p>This one is for everyone.</p>";
    return m_posts.emplaceBack(post);
}

Reply Federation::outbox(const Request& request) const
{
    constexpr qsizetype pageSize = 20;
    const QString address = m_publisher.site.url("/ap/outbox");
    if (request.field("before").isEmpty())
        return Reply::json({{"id", address},
                            {"type", "OrderedCollection"},
                            {"first", address + "?before=" + QString::number(m_posts.size())}});
    const qsizetype end = std::min<qsizetype>(request.field("before").toInt(), m_posts.size());
    QJsonArray activities;
    for (qsizetype index = end - 1; index >= std::max<qsizetype>(0, end - pageSize); --index)
        activities.append(QJsonObject{{"type", "Create"}, {"object", m_posts[index]}});
    QJsonObject found{{"type", "OrderedCollectionPage"}, {"orderedItems", activities}};
    if (end > pageSize)
        found["next"] = address + "?before=" + QString::number(end - pageSize);
    return Reply::json(found);
}

Reply Federation::object(const Request& request)
{
    const QJsonObject preview = m_posts.value(request.path().section(u'/', -1).toInt());
    if (m_pattern == Pattern::SignatureOnly)
        return Reply::json({{"error", "Request not signed"}}, 401);
    if (preview.contains(u"content") || !request.headers.value("accept").contains("activity+json"))
        return preview.contains(u"content") ? Reply::json(preview) : Reply{406};
    QJsonObject full = preview;
    full["content"] = "<p>" + preview["summary"].toString() + "</p><p>" + wholeText + "</p>";
    full["attachment"] =
        QJsonArray{QJsonObject{{"mediaType", "audio/wav"}, {"url", m_publisher.site.url("/media/post.wav")}}};
    const Reply whole = Reply::json(full).with("Cache-Control", "max-age=300");
    const bool isMember = m_publisher.office.isMember;
    const bool isUnbound = !demandedActor.isEmpty() && m_publisher.office.boundActor != demandedActor;
    if (m_pattern == Pattern::Bearer)
        return request.authorisation().isEmpty() || isUnbound ? Reply::json(preview)
                                                              : m_publisher.guard(request, whole);
    if (m_pattern == Pattern::LinkedDocument)
        return isMember && request.headers.value("link") ==
                               '<' + m_publisher.entitlementDocument().toLatin1() + ">; rel=\"om-entitlement\""
                   ? whole
                   : Reply::json(preview);
    if (isMember && m_scopedTokens.contains(request.authorisation()))
        return whole;
    return Reply{401}
        .with("WWW-Authenticate", "Bearer realm=\"om\"")
        .with("Link", "</om/present>; rel=\"om-presentation\"");
}

Reply Federation::present(const Request& request)
{
    const QJsonObject asked = request.json();
    const bool lacksActor = !demandedActor.isEmpty() && asked["actor"] != demandedActor;
    if (request.method != "POST" || !asked["object"].toString().startsWith(m_publisher.site.url()) || lacksActor)
        return Reply::json({{"error", "invalid_request"}}, 400);
    const QString token = randomToken();
    Reply reply = m_publisher.guard(
        request, Reply::json({{"access_token", token}, {"token_type", "Bearer"}, {"expires_in", 900}}));
    if (reply.status == 200)
        m_scopedTokens.insert("Bearer " + token.toLatin1());
    return reply;
}

} // namespace latchkey::sandbox
