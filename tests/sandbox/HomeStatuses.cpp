#include "tests/sandbox/HomeServer.h"

#include <QRegularExpression>

namespace latchkey::sandbox {

namespace {

Reply noRecord()
{
    return Reply::json({{"error", "Record not found"}}, 404);
}

Reply listOf(const QJsonArray& values)
{
    return Reply::of("application/json", QJsonDocument(values).toJson(QJsonDocument::Compact));
}

QJsonObject writtenIn(const Request& request)
{
    const QJsonObject asked = request.json();
    const QString text = asked["status"].toString();
    return {{"text", text},
            {"spoiler_text", asked["spoiler_text"].toString()},
            {"content", "<p>" + text.toHtmlEscaped().replace(QRegularExpression(R"((@\w+)@\S+)"), R"(\1)") + "</p>"}};
}

} // namespace

void HomeServer::routeStatuses()
{
    const auto listing = [this](const QString& path, const Filter& includes) {
        guarded(path, [this, includes](const Request& request) { return list(request, includes); });
    };
    listing("/api/v1/timelines/home", [this](const QJsonValue& status) {
        const QJsonObject relation = relations.value(status["account"]["id"].toString());
        return !strays.contains(status["id"].toString()) && !relation["muting"].toBool() &&
               !relation["blocking"].toBool();
    });
    listing("/api/v1/bookmarks", [](const QJsonValue& status) { return status["bookmarked"].toBool(); });
    listing("/api/v1/timelines/list/town",
            [](const QJsonValue& status) { return status["account"]["id"] == "townlibrary"; });
    guarded("/api/v1/lists", [](const Request&) {
        return listOf({QJsonObject{{"id", "town"}, {"title", "Around town"}}});
    });
    guarded(
        "/api/v1/statuses", [this](const Request& request) { return create(request); }, "statuses");
    guarded(
        "/api/v1/statuses/*", [this](const Request& request) { return status(request); }, "statuses");
    guarded(
        "/api/v1/polls/*", [this](const Request& request) { return vote(request); }, "statuses");
    guarded("/api/v1/accounts/*", [this](const Request& request) { return account(request); });
    guarded(
        "/api/v1/markers",
        [this](const Request& request) {
            marker = request.method == "POST" ? request.json().value("home")["last_read_id"].toString() : marker;
            return Reply::json(marker.isEmpty() ? QJsonObject()
                                                : QJsonObject{{"home", QJsonObject{{"last_read_id", marker}}}});
        },
        "statuses");
    guarded("/api/v2/search", [this](const Request& request) {
        QJsonArray found;
        for (const QJsonValue status : std::as_const(statuses)) {
            if (status["uri"] == request.field("q"))
                found.append(shown(status));
        }
        return Reply::json({{"statuses", found}});
    });
}

QJsonObject HomeServer::find(const QString& id) const
{
    const auto found =
        std::find_if(statuses.begin(), statuses.end(), [&](const QJsonValue& status) { return status["id"] == id; });
    return found == statuses.end() ? QJsonObject() : (*found).toObject();
}

QJsonObject HomeServer::shown(const QJsonValue& status) const
{
    QJsonObject object = status.toObject();
    if (m_kind == Kind::GoToSocial && status["filtered"].toArray().isEmpty())
        object.remove("filtered");
    return object;
}

Reply HomeServer::list(const Request& request, const Filter& includes) const
{
    const QString below = request.field("max_id");
    // snac looks for the post itself, where the others compare ids.
    if (m_kind == Kind::Snac && !below.isEmpty() && find(below).isEmpty())
        return listOf({});
    const int start = m_places.value(below, m_count + 1);
    const qsizetype limit = std::clamp(request.field("limit").toInt(), 20, 40);
    QJsonArray found;
    for (auto status = statuses.begin(); status != statuses.end() && found.size() < limit; ++status) {
        const QJsonValue value = *status;
        if (m_places.value(value["id"].toString()) < start && includes(value))
            found.append(value.isObject() ? QJsonValue(shown(value)) : value);
    }
    if (found.isEmpty() || m_kind == Kind::Snac)
        return listOf(found);
    const auto link = [&](const char* bound, const QJsonValue& status, const char* relation) {
        return uR"(<%1?limit=40&%2=%3>; rel="%4")"_s
            .arg(site.url(request.path()), bound, status["id"].toString(), relation)
            .toLatin1();
    };
    const QByteArray previous = link("min_id", found.first(), "prev");
    const bool isLast = m_kind == Kind::Mastodon && found.size() < limit && !request.path().contains(u"timelines");
    return listOf(found).with("Link", isLast ? previous : link("max_id", found.last(), "next") + ", " + previous);
}

Reply HomeServer::create(const Request& request)
{
    const QJsonObject asked = request.json();
    const QByteArray key = m_kind == Kind::Mastodon ? request.headers.value("idempotency-key") : QByteArray();
    if (!key.isEmpty() && m_idempotent.contains(key))
        return Reply::json(find(m_idempotent.value(key)));
    if (asked["status"].toString().size() > (m_kind == Kind::Mastodon ? 500 : 5000))
        return Reply::json({{"error", "Validation failed: Text character limit of 500 exceeded"}}, 422);
    if (asked.contains("in_reply_to_id") && find(asked["in_reply_to_id"].toString()).isEmpty())
        return noRecord();
    QJsonObject members = writtenIn(request);
    if (m_kind == Kind::Snac)
        members["content"] = members.value("content").toString().replace("&lt;3", "❤").replace(":beer:", "🍺");
    members["visibility"] = asked["visibility"].toString("unlisted");
    members["in_reply_to_id"] = asked["in_reply_to_id"].isString() ? asked["in_reply_to_id"] : QJsonValue();
    const QJsonObject made = post("Listener", {}, members);
    m_idempotent.insert(key, made["id"].toString());
    return Reply::json(shown(made));
}

Reply HomeServer::status(const Request& request)
{
    const QString id = request.path().section(u'/', 4, 4);
    const QString verb = request.path().section(u'/', 5);
    const QJsonObject found = find(id);
    const bool changes = request.method == "PUT" || request.method == "DELETE";
    if (found.isEmpty() || (changes && found["account"]["id"] != "listener") ||
        (request.method == "DELETE" && m_kind == Kind::Snac))
        return noRecord();
    if (verb == "context")
        return context(found);
    if (verb == "source")
        return Reply::json({{"id", id}, {"text", found["text"]}, {"spoiler_text", found["spoiler_text"]}});
    if (request.method == "DELETE") {
        change(found);
        return Reply::json(found);
    }
    if (request.method == "PUT") {
        QJsonObject members = writtenIn(request);
        members["edited_at"] = QDateTime::currentDateTimeUtc().toString(Qt::ISODateWithMs);
        if (request.json().value("media_ids").toArray().isEmpty())
            members["media_attachments"] = QJsonArray();
        change(found, members);
    } else if (request.method == "POST") {
        const QString mark = verb.endsWith("favourite") ? "favourited"
                             : verb.endsWith("reblog")  ? "reblogged"
                                                        : "bookmarked";
        change(found, {{mark, !verb.startsWith("un")}});
    }
    return Reply::json(shown(find(id)));
}

Reply HomeServer::context(const QJsonObject& status)
{
    QJsonArray ancestors;
    for (QJsonObject each = status; !(each = find(each.value("in_reply_to_id").toString("-"))).isEmpty();)
        ancestors.prepend(shown(each));
    if (contextsWithoutReplies > 0) {
        --contextsWithoutReplies;
        return Reply::json({{"ancestors", ancestors}, {"descendants", QJsonArray()}})
            .with("Mastodon-Async-Refresh", R"(id="replies", retry=1, result_count=0)");
    }
    QJsonArray descendants;
    QSet<QString> below{status["id"].toString()};
    for (qsizetype index = statuses.size() - 1; index >= 0; --index) {
        if (const QJsonValue each = statuses.at(index); below.contains(each["in_reply_to_id"].toString())) {
            below.insert(each["id"].toString());
            descendants.append(shown(each));
        }
    }
    return Reply::json({{"ancestors", ancestors}, {"descendants", descendants}});
}

Reply HomeServer::vote(const Request& request)
{
    const QString id = request.path().section(u'/', 4, 4);
    const auto found = std::find_if(statuses.cbegin(), statuses.cend(),
                                    [&](const QJsonValue& status) { return status["poll"]["id"] == id; });
    if (found == statuses.cend())
        return noRecord();
    const QJsonObject status = (*found).toObject();
    QJsonObject poll = status["poll"].toObject();
    if (poll.value("voted").toBool())
        return Reply::json({{"error", "Validation failed: You have already voted on this poll"}}, 422);
    QJsonArray options = poll["options"].toArray();
    QJsonArray own;
    for (const QJsonArray choices = request.json().value("choices").toArray(); const QJsonValue choice : choices) {
        const int index = choice.toVariant().toInt();
        options[index] = QJsonObject{{"title", options.at(index)["title"]},
                                     {"votes_count", options.at(index)["votes_count"].toInt() + 1}};
        own.append(index);
    }
    poll["options"] = options;
    poll["own_votes"] = own;
    poll["voted"] = true;
    poll["voters_count"] = poll.value("voters_count").toInt() + 1;
    change(status, {{"poll", poll}});
    return Reply::json(poll);
}

Reply HomeServer::account(const Request& request)
{
    const QString id = request.path().section(u'/', 4, 4);
    const QString verb = request.path().section(u'/', 5);
    const auto isTheirs = [id](const QJsonValue& status) { return status["account"]["id"] == id; };
    if (id == "relationships")
        return listOf({relations.value(request.field("id%5B%5D"), {{"following", true}})});
    if (verb == "statuses")
        return list(request, [&](const QJsonValue& status) {
            return isTheirs(status) &&
                   (m_kind != Kind::Snac || status["visibility"] == "public" || status["visibility"] == "unlisted");
        });
    const auto found = std::find_if(statuses.cbegin(), statuses.cend(), isTheirs);
    if (found == statuses.cend() || (m_kind == Kind::Snac && verb.endsWith("mute")))
        return noRecord();
    if (verb.isEmpty()) {
        QJsonObject person = (*found).toObject().value("account").toObject();
        person["note"] = "<p>News from <b>round here</b>.</p>";
        person["followers_count"] = 212;
        return Reply::json(person);
    }
    QJsonObject relation = relations.value(id, {{"following", true}});
    relation[verb.endsWith("follow") ? "following"
             : verb.endsWith("mute") ? "muting"
                                     : "blocking"] = !verb.startsWith("un");
    if (verb == "block")
        relation["following"] = false;
    relations.insert(id, relation);
    return Reply::json(relation);
}

} // namespace latchkey::sandbox
