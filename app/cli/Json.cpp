#include "app/cli/Json.h"

#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

namespace {

template <typename T>
QJsonValue numberJson(const std::optional<T>& number)
{
    return number ? QJsonValue(*number) : QJsonValue();
}

QJsonValue addressJson(const QString& stored)
{
    return orNull(secrets::withoutSeals(stored));
}

QJsonObject accessJson(const library::Access& access)
{
    QJsonValue notice;
    if (access.notice) {
        notice = QJsonObject{{"kind", nameOf(access.notice->kind)},
                             {"text", access.notice->text},
                             {"review_url", addressJson(access.notice->reviewUrl)},
                             {"retry_at", timeJson(access.notice->retryAt)}};
    }
    return {{"method", nameOf(access.method)},
            {"state", nameOf(access.state)},
            {"label", orNull(access.label)},
            {"notice", notice}};
}

} // namespace

QJsonValue orNull(const QString& text)
{
    return text.isEmpty() ? QJsonValue() : QJsonValue(text);
}

QJsonValue timeJson(const QDateTime& time)
{
    return orNull(time.toUTC().toString(Qt::ISODate));
}

QJsonObject feedJson(const library::FeedRecord& feed)
{
    return {{"id", feed.id},
            {"title", feed.title},
            {"url", feed.url},
            {"private", feed.isPrivate()},
            {"folder", QJsonValue()},
            {"unread", feed.unread},
            {"error", orNull(feed.error)},
            {"access", accessJson(feed.access)}};
}

QJsonObject publishedJson(const feed::Item& item)
{
    QJsonValue enclosure;
    if (item.enclosure) {
        enclosure = QJsonObject{{"url", addressJson(item.enclosure->url)},
                                {"type", orNull(item.enclosure->type)},
                                {"length", numberJson(item.enclosure->length)}};
    }
    return {{"guid", orNull(item.guid)},
            {"title", item.title},
            {"link", addressJson(item.link)},
            {"published", timeJson(item.published)},
            {"duration", numberJson(item.duration)},
            {"enclosure", enclosure},
            {"access", "open"}};
}

QJsonObject itemJson(const library::ItemRecord& item, const QString& file)
{
    QJsonObject json = publishedJson(item);
    json["id"] = item.id;
    json["feed"] = item.feedId;
    json["unlocked"] = true;
    json["read"] = item.state.read;
    json["starred"] = item.state.starred;
    json["position"] = item.state.position;
    json["file"] = orNull(file);
    return json;
}

QJsonArray chaptersJson(const QList<feed::Chapter>& chapters)
{
    QJsonArray json;
    for (const feed::Chapter& chapter : chapters)
        json.append(QJsonObject{{"start", chapter.start}, {"title", chapter.title}});
    return json;
}

} // namespace latchkey::cli
