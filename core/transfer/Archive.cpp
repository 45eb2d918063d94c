#include "core/transfer/Archive.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"

namespace latchkey::transfer {

using library::FeedRecord;

namespace {

constexpr QByteArrayView archiveMark = "{\"format\":\"latchkey-library\"";

constexpr std::pair<const char*, QString FeedRecord::*> feedTexts[] = {
    {"url", &FeedRecord::url},
    {"title", &FeedRecord::title},
    {"link", &FeedRecord::link},
    {"description", &FeedRecord::description},
    {"author", &FeedRecord::author},
    {"image", &FeedRecord::image},
    {"publisher", &FeedRecord::publisher},
    {"login", &FeedRecord::credential},
};

constexpr std::pair<const char*, QString feed::PodPassTags::*> podPassTexts[] = {
    {"podpass_identify", &feed::PodPassTags::identifyUrl},
    {"podpass_adopt", &feed::PodPassTags::adoptUrl},
    {"podpass_manage", &feed::PodPassTags::manageUrl},
};

QJsonValue ifTrue(bool flag)
{
    return flag ? QJsonValue(true) : QJsonValue();
}

QJsonObject feedLine(const library::Tables& tables, const FeedRecord& feed)
{
    QJsonArray compatible;
    for (const library::CompatibleFeed& other : tables.compatible.of(feed.id))
        compatible.append(QJsonObject{{"url", other.url}, {"title", other.title}, {"image", other.image}});
    QJsonObject line{{"type", "feed"},
                     {"secret_address", ifTrue(feed.hasSecretAddress)},
                     {"allows_http", ifTrue(feed.allowsHttp)},
                     {"from_account", ifTrue(feed.account.isOwned)},
                     {"folder", QJsonArray::fromStringList(feed.folder)},
                     {"preferences", feed.preferences},
                     {"access", feed.access.toJson()},
                     {"membership", feed.membership.toJson()},
                     {"compatible", compatible}};
    for (const auto& [name, field] : feedTexts)
        line[name] = feed.*field;
    for (const auto& [name, field] : podPassTexts)
        line[name] = feed.podPass.*field;
    return json::withoutEmpty(line);
}

QJsonObject itemLine(const library::StoredItem& stored, int queuePlace)
{
    const library::ItemRecord& item = stored.record;
    const feed::Enclosure enclosure = item.enclosure.value_or(feed::Enclosure());
    const QString keys = u"%1 %2 %3"_s.arg(stored.keys.guid).arg(stored.keys.enclosure).arg(stored.keys.title);
    return json::withoutEmpty(
        {{"type", "item"},
         {"keys", keys},
         {"guid", item.guid},
         {"title", item.title},
         {"link", item.link},
         {"published", item.published.toSecsSinceEpoch()},
         {"duration", item.duration ? QJsonValue(*item.duration) : QJsonValue()},
         {"enclosure", enclosure.url},
         {"enclosure_type", enclosure.type},
         {"gating", item.gating.toJson()},
         {"private_only", ifTrue(stored.isPrivateOnly)},
         {"inbox", ifTrue(stored.isInInbox)},
         {"content", QString::fromUtf8(item.content)},
         {"read", ifTrue(item.state.read)},
         {"starred", ifTrue(item.state.starred)},
         {"position", item.state.position > 0 ? QJsonValue(item.state.position) : QJsonValue()},
         {"changed",
          item.state.changedAt.isValid() ? QJsonValue(item.state.changedAt.toSecsSinceEpoch()) : QJsonValue()},
         {"queue", queuePlace > 0 ? QJsonValue(queuePlace) : QJsonValue()}});
}

} // namespace

bool isArchive(const QByteArray& text)
{
    return text.startsWith(archiveMark);
}

void writeArchive(const library::Tables& tables, const ArchiveSecrets& secrets,
                  const std::function<void(const QByteArray&)>& writeLine)
{
    const auto write = [&](const QJsonObject& line) { writeLine(json::compact(line) + '\n'); };
    write({{"format", "latchkey-library"}, {"version", archiveVersion}});
    QJsonObject settings;
    for (const auto& [name, value] : tables.settings.all()) {
        if (isPortableSetting(name))
            settings[name] = value;
    }
    write({{"type", "settings"}, {"values", settings}});
    write({{"type", "secrets"}, {"logins", secrets.logins}, {"device_keys", secrets.deviceKeys}});
    for (const library::WalletRecord& row : tables.wallet.all()) {
        if (secrets.wallet.contains(row.entry))
            write({{"type", "wallet"},
                   {"entry", row.entry},
                   {"kind", int(row.kind)},
                   {"publisher", row.publisher},
                   {"details", row.details},
                   {"secret", secrets.wallet[row.entry]}});
    }
    const QList<library::ItemId> queue = tables.queue.all();
    for (const FeedRecord& feed : tables.feeds.all()) {
        write(feedLine(tables, feed));
        tables.items.forEachStored(feed.id, [&](const library::StoredItem& item) {
            write(itemLine(item, item.record.state.queued ? int(queue.indexOf(item.record.id)) + 1 : 0));
        });
    }
    for (const library::Memory& memory : tables.memories.unsent(library::NoChannel))
        write(memory.toJson());
    write({{"type", "end"}});
}

FeedRecord readArchivedFeed(const QJsonObject& line)
{
    FeedRecord feed{.hasSecretAddress = line["secret_address"].toBool(),
                    .allowsHttp = line["allows_http"].toBool(),
                    .access = library::Access::fromJson(line["access"].toObject()),
                    .membership = library::Membership::fromJson(line["membership"].toObject()),
                    .folder = line["folder"].toVariant().toStringList(),
                    .preferences = line["preferences"].toObject()};
    feed.account.isOwned = line["from_account"].toBool();
    for (const auto& [name, field] : feedTexts)
        feed.*field = line[name].toString();
    for (const auto& [name, field] : podPassTexts)
        feed.podPass.*field = line[name].toString();
    return feed;
}

ArchivedItem readArchivedItem(const QJsonObject& line)
{
    feed::Item item{.guid = line["guid"].toString(),
                    .title = line["title"].toString(),
                    .link = line["link"].toString(),
                    .content = line["content"].toString().toUtf8(),
                    .published = QDateTime::fromSecsSinceEpoch(line["published"].toInteger(), utc)};
    if (line.contains(u"duration"))
        item.duration = line["duration"].toDouble();
    if (line.contains(u"enclosure"))
        item.enclosure = {line["enclosure"].toString(), line["enclosure_type"].toString()};
    if (line.contains(u"gating"))
        item.gating = feed::Gating::fromJson(line["gating"].toObject());
    const QStringList keys = line["keys"].toString().split(u' ');
    return {{item,
             {keys.value(0).toLongLong(), keys.value(1).toLongLong(), keys.value(2).toLongLong(),
              line["published"].toInteger()}},
            {.read = line["read"].toBool(),
             .starred = line["starred"].toBool(),
             .position = line["position"].toDouble(),
             .changedAt = line.contains(u"changed") ? QDateTime::fromSecsSinceEpoch(line["changed"].toInteger(), utc)
                                                    : QDateTime()},
            line["private_only"].toBool(),
            line["queue"].toInt(),
            line["inbox"].toBool()};
}

bool isPortableSetting(const QString& name)
{
    return name != u"installation" && !name.startsWith(u"local/");
}

} // namespace latchkey::transfer
