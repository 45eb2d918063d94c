#include "core/library/tables/ItemTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"
#include "core/library/tables/SearchTable.h"

#include <QJsonArray>
#include <QJsonDocument>

#define PUBLISHED_COLUMNS                                                                                              \
    "guid_key, enclosure_key, title_key, fingerprint, guid, title, link, author, image, excerpt, duration, season,"    \
    " episode, enclosure_url, enclosure_type, enclosure_length, gating"
#define PUBLISHED_VALUES "?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?15, ?16, ?17"

namespace latchkey::library {

namespace {

/// Runs a statement whose first parameters are PUBLISHED_VALUES.
void runWithItem(Database& database, const auto& sql, const IncomingItem& incoming, const auto&... more)
{
    const feed::Item& item = incoming.item;
    const feed::Enclosure enclosure = item.enclosure.value_or(feed::Enclosure());
    database.run(sql, incoming.keys.guid, incoming.keys.enclosure, incoming.keys.title, incoming.fingerprint, item.guid,
                 item.title, item.link, item.author, item.image, item.excerpt, item.duration, item.season, item.episode,
                 enclosure.url, enclosure.type, enclosure.length,
                 item.gating.isEverGated() ? json::compact(item.gating.toJson()) : QByteArray(), more...);
}

void storeText(Database& database, const auto& sql, ItemId id, const feed::Item& item)
{
    QJsonArray chapters;
    for (const feed::Chapter& chapter : item.chapters)
        chapters.append(json::withoutEmpty(
            {{"start", chapter.start}, {"title", chapter.title}, {"link", chapter.link}, {"image", chapter.image}}));
    database.run(sql, id, item.content, item.contentBase,
                 chapters.isEmpty() ? QByteArray() : QJsonDocument(chapters).toJson(QJsonDocument::Compact),
                 item.podcast.serialise(), feed::serialise(item.attachments));
}

} // namespace

std::optional<ItemRecord> ItemTable::find(ItemId id) const
{
    Rows rows = m_database.query(
        "SELECT id, feed_id, guid, title, link, author, image, excerpt, published, ifnull(measured_duration, duration),"
        " season, episode, ifnull(full_url, enclosure_url), ifnull(full_type, enclosure_type), enclosure_length, read,"
        " starred, position, file, EXISTS (SELECT 1 FROM queue WHERE queue.item_id = id), unlocked_items.item_id NOT "
        "NULL, gating FROM items"
        " LEFT JOIN item_state ON item_state.item_id = id LEFT JOIN unlocked_items ON unlocked_items.item_id = id"
        " WHERE id = ? AND hidden = 0"
        " AND (SELECT removed_at FROM feeds WHERE feeds.id = feed_id) IS NULL",
        id);
    if (!rows.next())
        return std::nullopt;
    ItemRecord item;
    feed::Enclosure enclosure;
    rows.read(item.id, item.feedId, item.guid, item.title, item.link, item.author, item.image, item.excerpt,
              item.published, item.duration, item.season, item.episode, enclosure.url, enclosure.type, enclosure.length,
              item.state.read, item.state.starred, item.state.position, item.state.file, item.state.queued);
    const bool wasUnlocked = rows.value<bool>();
    if (const QJsonObject gating = json::parse(rows.value<QByteArray>()); !gating.isEmpty())
        item.gating = feed::Gating::fromJson(gating);
    if (wasUnlocked)
        item.gating.hasFullText = item.gating.admitted = true;
    if (!enclosure.url.isEmpty())
        item.enclosure = enclosure;
    return item;
}

std::optional<ItemRecord> ItemTable::findWithText(ItemId id) const
{
    auto item = find(id);
    Rows rows = m_database.query(
        "SELECT ifnull(full_content, content), content_base, podcast, attachments, chapters FROM item_text"
        " LEFT JOIN unlocked_items USING (item_id) WHERE item_id = ?",
        id);
    if (!item || !rows.next())
        return item;
    rows.read(item->content, item->contentBase);
    item->podcast = feed::PodcastTags::parse(rows.value<QByteArray>());
    item->attachments = feed::parseAttachments(rows.value<QByteArray>());
    const QJsonArray chapters = QJsonDocument::fromJson(rows.value<QByteArray>()).array();
    for (const QJsonValue chapter : chapters)
        item->chapters.append({chapter["start"].toDouble(), chapter["title"].toString(), chapter["link"].toString(),
                               chapter["image"].toString()});
    return item;
}

QList<KnownItem> ItemTable::known(FeedId feed) const
{
    QList<KnownItem> items;
    Rows rows =
        m_database.query("SELECT id, guid_key, enclosure_key, title_key, published, fingerprint, hidden = 2 FROM items"
                         " WHERE feed_id = ? ORDER BY id DESC",
                         feed);
    while (rows.next()) {
        KnownItem& item = items.emplaceBack();
        rows.read(item.id, item.keys.guid, item.keys.enclosure, item.keys.title, item.keys.published, item.fingerprint,
                  item.isExpired);
    }
    return items;
}

feed::Item ItemTable::outline(ItemId id) const
{
    feed::Item found;
    feed::Enclosure& file = found.enclosure.emplace();
    if (Rows rows = m_database.query(
            "SELECT title, link, enclosure_url, enclosure_type, enclosure_length FROM items WHERE id = ?", id);
        rows.next())
        rows.read(found.title, found.link, file.url, file.type, file.length);
    return found;
}

QString ItemTable::newestLink(FeedId feed) const
{
    return m_database
        .column<QString>("SELECT link FROM items WHERE feed_id = ? AND hidden = 0 ORDER BY published DESC LIMIT 1",
                         feed)
        .value(0);
}

QList<std::pair<ItemId, QString>> ItemTable::publicEnclosures(FeedId feed) const
{
    QList<std::pair<ItemId, QString>> found;
    for (Rows rows = m_database.query(
             "SELECT id, public_enclosure_url FROM items WHERE feed_id = ? AND public_enclosure_url != ''", feed);
         rows.next();) {
        auto& [id, address] = found.emplaceBack();
        rows.read(id, address);
    }
    return found;
}

ItemId ItemTable::withAddress(FeedId feed, const std::pair<QString, QString>& addresses) const
{
    return m_database
        .column<ItemId>("SELECT id FROM items WHERE feed_id = ?1 AND hidden = 0 AND (nullif(link, '') IN (?2, ?3) OR "
                        "nullif(guid, '') IN (?2, ?3))"
                        " ORDER BY enclosure_url = '' LIMIT 1",
                        feed, addresses.first, addresses.second)
        .value(0);
}

ItemId ItemTable::withEnclosure(qint64 key, const QString& address) const
{
    // A sealed address can only be compared by its key, which leaves the query out.
    const auto found = m_database.column<ItemId>(
        "SELECT id FROM items WHERE enclosure_key = ? AND hidden = 0 AND (enclosure_url = ? OR enclosure_url LIKE "
        "'%#sealed=%') ORDER BY enclosure_url = ?2 DESC, id DESC LIMIT 1",
        key, address);
    return found.value(0);
}

void ItemTable::forEachStored(FeedId feed, const std::function<void(const StoredItem&)>& visit) const
{
    Rows rows = m_database.query(
        "SELECT id, guid_key, enclosure_key, title_key, private_only, id IN inbox, guid, title, link, published,"
        " duration, enclosure_url, enclosure_type, read, starred, position, changed_at, place NOT NULL,"
        " iif(starred OR position > 0 OR place NOT NULL, (SELECT content FROM item_text WHERE item_id = id), ''),"
        " gating FROM items LEFT JOIN item_state ON item_state.item_id = id"
        " LEFT JOIN queue ON queue.item_id = id WHERE feed_id = ? ORDER BY id DESC",
        feed);
    while (rows.next()) {
        StoredItem stored;
        ItemRecord& item = stored.record;
        feed::Enclosure enclosure;
        rows.read(item.id, stored.keys.guid, stored.keys.enclosure, stored.keys.title, stored.isPrivateOnly,
                  stored.isInInbox, item.guid, item.title, item.link, item.published, item.duration, enclosure.url,
                  enclosure.type, item.state.read, item.state.starred, item.state.position, item.state.changedAt,
                  item.state.queued, item.content);
        item.enclosure = enclosure;
        if (const QJsonObject gating = json::parse(rows.value<QByteArray>()); !gating.isEmpty())
            item.gating = feed::Gating::fromJson(gating);
        visit(stored);
    }
}

ItemId ItemTable::insert(FeedId feed, const secrets::Cleared<IncomingItem>& incoming, bool fromLogin,
                         const QDateTime& now)
{
    runWithItem(m_database,
                "INSERT INTO items (" PUBLISHED_COLUMNS ", published, private_only, feed_id)"
                " VALUES (" PUBLISHED_VALUES ", coalesce(min(?18, ?19), ?18, ?19), ?20, ?21)",
                *incoming, incoming->item.published, now, fromLogin, feed);
    const ItemId id = m_database.lastInsertedId();
    // With OR REPLACE, SQLite would copy each page to a journal for the statement.
    storeText(m_database, "INSERT INTO item_text VALUES (?, ?, ?, ?, ?, ?)", id, incoming->item);
    m_changes.firstNewItem = m_changes.firstNewItem == 0 ? id : m_changes.firstNewItem;
    return id;
}

void ItemTable::update(ItemId id, const secrets::Cleared<IncomingItem>& incoming, bool fromLogin)
{
    runWithItem(
        m_database,
        "UPDATE items SET (" PUBLISHED_COLUMNS ") = (" PUBLISHED_VALUES "),"
        " published = iif(?18 IS NULL OR ?18 > ?21 OR title_key = ?3, published, ?18),"
        " hidden = 0, private_only = private_only AND ?19,"
        " public_enclosure_url = iif(?19 AND NOT private_only, ifnull(public_enclosure_url, enclosure_url), NULL)"
        " WHERE id = ?20",
        *incoming, incoming->item.published, fromLogin, id, m_changes.time);
    storeText(m_database, "INSERT OR REPLACE INTO item_text VALUES (?, ?, ?, ?, ?, ?)", id, incoming->item);
    SearchTable(m_database, m_changes).markStale(id);
}

void ItemTable::storeUnlocked(ItemId id, FeedId feed, const secrets::Cleared<IncomingItem>& full)
{
    const feed::Enclosure enclosure = full->item.enclosure.value_or(feed::Enclosure());
    m_database.run("INSERT OR REPLACE INTO unlocked_items SELECT id, nullif(?, ''), nullif(?, ''), nullif(?, '') FROM "
                   "items WHERE id = ?",
                   enclosure.url, enclosure.type, full->item.content, id);
    SearchTable(m_database, m_changes).markStale(id);
    m_changes.itemLists.insert(feed);
}

void ItemTable::moveToFeed(ItemId id, FeedId feed)
{
    m_database.run("UPDATE items SET feed_id = ?, fingerprint = 0 WHERE id = ?", feed, id);
    SearchTable(m_database, m_changes).markStale(id);
}

void ItemTable::remove(ItemId id)
{
    m_changes.orphanedFiles +=
        m_database.column<QString>("SELECT file FROM item_state WHERE item_id = ? AND file != ''", id);
    m_database.run("DELETE FROM items WHERE id = ?", id);
    m_changes.queue = true;
}

void ItemTable::removeHeld(const QString& guid)
{
    for (const ItemId id : m_database.column<ItemId>(
             "SELECT items.id FROM feeds CROSS JOIN items ON feed_id = feeds.id WHERE internal AND guid = ?", guid)) {
        if (const auto item = find(id); item && !item->state.starred && item->state.file.isEmpty()) {
            remove(id);
            finishStoring(item->feedId);
        }
    }
}

qsizetype ItemTable::expire(const QDateTime& publishedBefore, const QDateTime& readBefore)
{
    const QList<ItemId> candidates = m_database.column<ItemId>(
        "SELECT id FROM item_state CROSS JOIN items ON item_id = id WHERE read AND NOT starred AND NOT queued"
        " AND file = '' AND position = 0 AND ifnull(changed_at, 0) < ? AND hidden = 0 AND published < ?"
        " AND enclosure_type NOT LIKE 'audio%' AND enclosure_type NOT LIKE 'video%'",
        readBefore, publishedBefore);
    qsizetype count = 0;
    for (const ItemId id : candidates) {
        const auto item = find(id);
        if (!item || item->isPlayable())
            continue;
        m_database.run("UPDATE items SET hidden = 2, excerpt = '', image = '', fingerprint = 0 WHERE id = ?", id);
        m_database.run("UPDATE item_text SET content = '', attachments = '' WHERE item_id = ?", id);
        m_database.run("DELETE FROM unlocked_items WHERE item_id = ?", id);
        m_database.run("DELETE FROM item_documents WHERE item_id = ?", id);
        m_database.run("DELETE FROM search_entries WHERE item_id = ?", id);
        m_changes.itemLists.insert(item->feedId);
        ++count;
    }
    return count;
}

void ItemTable::finishStoring(FeedId feed)
{
    m_database.run("UPDATE feeds SET newest_item = (SELECT max(published) FROM items WHERE feed_id = ?1) WHERE id = ?1",
                   feed);
    m_changes.staleCounts.insert(feed);
    m_changes.itemLists.insert(feed);
}

void ItemTable::hidePrivate(FeedId feed)
{
    m_database.run("DELETE FROM unlocked_items WHERE item_id IN (SELECT id FROM items WHERE feed_id = ?)", feed);
    m_database.run("DELETE FROM item_documents WHERE item_id IN (SELECT id FROM items WHERE feed_id = ?)"
                   " AND iif(kind = ?, json_extract(body, '$.login'), NULL) IS NOT ''",
                   feed, int(Document::FullText));
    m_database.run("INSERT OR IGNORE INTO search_backlog SELECT id FROM items WHERE feed_id = ?", feed);
    m_changes.backlog = true;
    m_database.run("UPDATE items SET fingerprint = 0, enclosure_url = ifnull(public_enclosure_url, enclosure_url),"
                   " public_enclosure_url = NULL,"
                   " hidden = private_only AND NOT EXISTS (SELECT 1 FROM item_state WHERE item_id = id AND file != '')"
                   " WHERE feed_id = ? AND hidden != 2",
                   feed);
    finishStoring(feed);
}

void ItemTable::forgetPublicEnclosures(FeedId feed)
{
    m_database.run("UPDATE items SET public_enclosure_url = NULL WHERE feed_id = ? AND public_enclosure_url NOT NULL",
                   feed);
}

void ItemTable::showPrivate(FeedId feed)
{
    m_database.run("DELETE FROM item_documents WHERE kind = ? AND item_id IN (SELECT id FROM items WHERE feed_id = ?)",
                   int(Document::PageRefusal), feed);
    if (m_database.run("UPDATE items SET hidden = 0 WHERE feed_id = ? AND hidden = 1", feed) > 0)
        finishStoring(feed);
}

} // namespace latchkey::library
