#include "app/cli/Json.h"

#include "app/ItemContent.h"
#include "core/access/membership/Terms.h"
#include "core/feed/Address.h"
#include "core/refresh/Unlocker.h"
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

QJsonValue membershipJson(const library::FeedRecord& feed, const QString& thumbprint)
{
    if (!feed.membership.exists())
        return {};
    const access::Terms terms = access::Terms::of(feed.membership);
    return QJsonObject{{"provider", orNull(terms.provider)},
                       {"privacy", nameOf(terms.privacy)},
                       {"tiers", QJsonArray::fromStringList(feed.membership.standing.tiers)},
                       {"valid_until", timeJson(feed.membership.standing.validUntil)},
                       {"enforcement", orNull(terms.sharing.enforcement)},
                       {"max_devices", numberJson(terms.sharing.maxDevices)},
                       {"thumbprint", orNull(thumbprint)},
                       {"problem", orNull(feed.membership.problem)}};
}

QJsonArray broadcastsJson(const feed::PodcastTags& show, const QDateTime& now)
{
    QJsonArray json;
    for (const feed::Broadcast& each : show.broadcasts) {
        if (each.isCurrent(now))
            json.append(QJsonObject{{"title", each.stream.title},
                                    {"status", each.isLive ? "live" : "pending"},
                                    {"start", timeJson(each.start)},
                                    {"url", addressJson(each.stream.url)}});
    }
    return json;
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

QJsonObject feedJson(const library::FeedRecord& feed, const QString& thumbprint, const QDateTime& now)
{
    return {{"id", feed.id},
            {"title", feed.title},
            {"url", feed.url},
            {"private", feed.isPrivate()},
            {"folder", orNull(feed.folder.join(u'/'))},
            {"unread", feed.unread},
            {"error", orNull(feed.error)},
            {"newest_item", timeJson(feed.newestItem)},
            {"stale", feed.stalenessAt(now) != library::Staleness::Fresh},
            {"account", feed.account.isWanted},
            {"live", broadcastsJson(feed.podcast, now)},
            {"access", accessJson(feed.access)},
            {"membership", membershipJson(feed, thumbprint)}};
}

QJsonObject publishedJson(const feed::Item& item, const QDateTime& now)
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
            {"access", nameOf(item.gating.levelAt(now))},
            {"tiers", QJsonArray::fromStringList(item.gating.tiers)}};
}

QJsonObject itemJson(const library::ItemRecord& item, const QString& file, const QDateTime& now)
{
    QJsonObject json = publishedJson(item, now);
    json["id"] = item.id;
    json["feed"] = item.feedId;
    json["unlocked"] = refresh::isUnlocked(item, now);
    json["read"] = item.state.read;
    json["starred"] = item.state.starred;
    json["position"] = item.state.position;
    json["file"] = orNull(file);
    return json;
}

QJsonArray transcriptJson(const QList<feed::Cue>& cues)
{
    QJsonArray json;
    for (const feed::Cue& cue : cues)
        json.append(QJsonObject{{"start", cue.start}, {"speaker", orNull(cue.speaker)}, {"text", cue.text}});
    return json;
}

QJsonArray attachmentsJson(const feed::Item& item)
{
    QJsonArray files;
    for (const auto& [url, type, title] : app::attachedFiles(item))
        files.append(
            QJsonObject{{"url", secrets::withoutSeals(url)}, {"type", orNull(type)}, {"title", orNull(title)}});
    return files;
}

QJsonArray versionsJson(const feed::Item& item)
{
    QJsonArray json;
    for (const feed::Rendition& each : item.podcast.renditions)
        json.append(QJsonObject{{"url", addressJson(each.file.url)},
                                {"type", orNull(each.file.type)},
                                {"title", orNull(each.file.title)},
                                {"height", each.height > 0 ? QJsonValue(each.height) : QJsonValue()}});
    return json;
}

QJsonArray chaptersJson(const QList<feed::Chapter>& chapters)
{
    QJsonArray json;
    for (const feed::Chapter& chapter : chapters)
        json.append(QJsonObject{{"start", chapter.start},
                                {"title", chapter.title},
                                {"link", addressJson(chapter.link)},
                                {"image", addressJson(feed::isWebAddress(chapter.image) ? chapter.image : QString())}});
    return json;
}

} // namespace latchkey::cli
