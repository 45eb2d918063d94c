#include "core/library/tables/FeedTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"
#include "core/library/tables/DeviceKeyTable.h"
#include "core/library/tables/FeedFieldTable.h"
#include "core/library/tables/StaleSecretTable.h"

#include <QCollator>
#include <QJsonDocument>

#define SELECT_FEEDS                                                                                                   \
    "SELECT id, url, address_key, secret_address, allows_http, credential, title, link, description, author, image,"   \
    " identify_url, adopt_url, manage_url, public_label, public_label_image, etag, last_modified, body_hash,"          \
    " fresh_until, refreshed_at, error, gone, unread, internal, serial, publisher, access, membership, folder,"        \
    " preferences, podcast, shortfall, login_elsewhere, failures, failed_at, refused_certificate, newest_item,"        \
    " in_account, from_account, served"                                                                                \
    " FROM feeds WHERE removed_at IS NULL"

namespace latchkey::library {

namespace {

FeedRecord readFeed(Rows& rows)
{
    FeedRecord feed;
    rows.read(feed.id, feed.url, feed.addressKey, feed.hasSecretAddress, feed.allowsHttp, feed.credential, feed.title,
              feed.link, feed.description, feed.author, feed.image, feed.podPass.identifyUrl, feed.podPass.adoptUrl,
              feed.podPass.manageUrl, feed.podPass.label, feed.podPass.labelImage, feed.validators.etag,
              feed.validators.lastModified, feed.validators.bodyHash, feed.validators.freshUntil, feed.refreshedAt,
              feed.error, feed.gone, feed.unread, feed.isInternal, feed.isSerial, feed.publisher);
    feed.access = Access::fromJson(json::parse(rows.value<QByteArray>()));
    feed.membership = Membership::fromJson(json::parse(rows.value<QByteArray>()));
    feed.folder = rows.value<QString>().split(u'\n', Qt::SkipEmptyParts);
    feed.preferences = json::parse(rows.value<QByteArray>());
    feed.podcast = feed::PodcastTags::parse(rows.value<QByteArray>());
    rows.read(feed.validators.shortfall, feed.hasLoginElsewhere, feed.failures, feed.failedAt, feed.refusedCertificate,
              feed.newestItem, feed.account.isWanted, feed.account.isOwned, feed.account.isServed);
    return feed;
}

QList<FeedRecord> readFeeds(Rows rows)
{
    QList<FeedRecord> feeds;
    while (rows.next())
        feeds.append(readFeed(rows));
    return feeds;
}

template <typename Feed>
QList<Feed> sortedByTitle(QList<Feed> feeds)
{
    const QCollator collator = nameCollator();
    std::stable_sort(feeds.begin(), feeds.end(),
                     [&](const Feed& a, const Feed& b) { return collator(a.title, b.title); });
    return feeds;
}

} // namespace

QCollator nameCollator()
{
    // The C locale would sort by code point.
    QCollator collator(QLocale().language() == QLocale::C ? QLocale(QLocale::English) : QLocale());
    collator.setNumericMode(true);
    return collator;
}

QStringList FeedTable::folders() const
{
    return m_database.column<QString>(
        "SELECT DISTINCT folder FROM feeds WHERE folder != '' AND removed_at IS NULL ORDER BY folder");
}

void FeedTable::setFolder(FeedId id, const QStringList& folder)
{
    if (auto feed = find(id)) {
        feed->folder = folder;
        update(*feed);
    }
    m_changes.itemLists.insert(id);
}

void FeedTable::recount(FeedId feed)
{
    m_database.run("UPDATE feeds SET unread = (SELECT count(*) FROM items LEFT JOIN item_state ON item_id = id"
                   " WHERE feed_id = ?1 AND hidden = 0 AND read IS NOT 1) WHERE id = ?1",
                   feed);
    m_changes.feeds.insert(feed);
}

bool FeedTable::any() const
{
    return m_database.query("SELECT 1 FROM feeds WHERE removed_at IS NULL").next();
}

bool FeedTable::isPresent(FeedId id) const
{
    return m_database.query("SELECT 1 FROM feeds WHERE id = ? AND removed_at IS NULL", id).next();
}

QList<FeedId> FeedTable::ids() const
{
    return m_database.column<FeedId>("SELECT id FROM feeds WHERE removed_at IS NULL AND NOT internal");
}

QList<FeedRecord> FeedTable::all() const
{
    return sortedByTitle(readFeeds(m_database.query(SELECT_FEEDS " AND NOT internal ORDER BY id")));
}

QList<FeedSummary> FeedTable::summaries(const QDateTime& now) const
{
    QList<FeedSummary> feeds;
    // Most feeds are public, and so have the same few texts here.
    QHash<QByteArray, Access> accesses;
    Rows rows = m_database.query("SELECT id, title, image, link, unread, error != '', folder, access, gone,"
                                 " failures > ?, refreshed_at, newest_item, instr(podcast, '\"live\":true') FROM feeds"
                                 " WHERE removed_at IS NULL AND NOT internal ORDER BY id",
                                 toleratedFailures);
    while (rows.next()) {
        FeedSummary& feed = feeds.emplaceBack();
        rows.read(feed.id, feed.title, feed.image, feed.link, feed.unread, feed.hasError);
        feed.folder = rows.value<QString>().split(u'\n', Qt::SkipEmptyParts);
        const auto access = rows.value<QByteArray>();
        if (!accesses.contains(access))
            accesses.insert(access, Access::fromJson(json::parse(access)));
        feed.access = accesses.value(access);
        bool isGone = false;
        bool isFailing = false;
        QDateTime refreshedAt;
        rows.read(isGone, isFailing, refreshedAt, feed.newestItem, feed.isOnAir);
        feed.isStale = stalenessOf(isGone, isFailing ? refreshedAt : now, feed.newestItem, now) != Staleness::Fresh;
    }
    return sortedByTitle(std::move(feeds));
}

QList<FeedId> FeedTable::podcasts() const
{
    return m_database.column<FeedId>(
        "SELECT id FROM feeds WHERE EXISTS (SELECT 1 FROM (SELECT enclosure_type AS type, duration FROM items"
        " WHERE feed_id = feeds.id AND hidden = 0 ORDER BY published DESC LIMIT 5)"
        " WHERE type LIKE 'audio%' OR type LIKE 'video%' OR type LIKE '%mpegurl' OR (type != '' AND duration))");
}

std::optional<FeedRecord> FeedTable::find(FeedId id) const
{
    Rows rows = m_database.query(SELECT_FEEDS " AND id = ?", id);
    return rows.next() ? std::optional(readFeed(rows)) : std::nullopt;
}

QList<FeedRecord> FeedTable::withLogin() const
{
    return readFeeds(m_database.query(SELECT_FEEDS " AND credential != '' ORDER BY title"));
}

QMap<FeedId, QString> FeedTable::loginEntries() const
{
    QMap<FeedId, QString> entries;
    for (Rows rows = m_database.query("SELECT id, credential FROM feeds WHERE credential != ''"); rows.next();) {
        const auto id = rows.value<FeedId>();
        entries.insert(id, rows.value<QString>());
    }
    return entries;
}

QList<FeedRecord> FeedTable::withMembership() const
{
    return readFeeds(m_database.query(SELECT_FEEDS " AND membership != ''"));
}

QList<FeedRecord> FeedTable::withPreferences() const
{
    return readFeeds(m_database.query(SELECT_FEEDS " AND preferences != ''"));
}

QList<FeedRecord> FeedTable::ofPublisher(const QString& publisher) const
{
    QList<FeedRecord> feeds = withLogin();
    feeds.removeIf([&](const FeedRecord& feed) { return feed.publisher != publisher; });
    return feeds;
}

FeedId FeedTable::withAddressKey(qint64 key) const
{
    return m_database.column<FeedId>("SELECT id FROM feeds WHERE address_key = ?", key).value(0);
}

QList<FeedId> FeedTable::withPodcastGuid(const QString& guid) const
{
    return m_database.column<FeedId>("SELECT id FROM feeds WHERE podcast != '' AND json_extract(podcast, '$.guid') = ?"
                                     " AND removed_at IS NULL",
                                     guid);
}

void FeedTable::countFailure(FeedId id)
{
    m_database.run("UPDATE feeds SET failures = failures + 1, failed_at = ? WHERE id = ?", m_changes.time, id);
    m_changes.feeds.insert(id);
}

FeedId FeedTable::insert(qint64 addressKey)
{
    m_database.run("INSERT INTO feeds (address_key) VALUES (?)", addressKey);
    return m_database.lastInsertedId();
}

void FeedTable::update(const FeedRecord& feed)
{
    // An address that turns out to be a secret is not even reported as removed.
    if (feed.hasSecretAddress)
        m_database.run("DELETE FROM subscription_changes WHERE url = (SELECT url FROM feeds WHERE id = ?)", feed.id);
    FeedFieldTable(m_database, m_changes).noteChanges(feed);
    if (feed.account.isWanted && m_database
                                     .query("SELECT 1 FROM feeds WHERE id = ? AND (folder, title) != (?, ?)", feed.id,
                                            feed.folder.join(u'\n'), feed.title)
                                     .next())
        m_changes.unsent |= ToAccount;
    m_database.run(
        "UPDATE feeds SET (url, address_key, secret_address, allows_http, credential, title, link,"
        " description, author, image, identify_url, adopt_url, manage_url, public_label,"
        " public_label_image, etag, last_modified, body_hash, refreshed_at, error, gone, publisher, access,"
        " membership, folder, preferences, internal, serial, podcast, fresh_until, shortfall, login_elsewhere,"
        " failures, failed_at, refused_certificate)"
        " = (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)"
        " WHERE id = ?",
        feed.url, feed.addressKey, feed.hasSecretAddress, feed.allowsHttp, feed.credential, feed.title, feed.link,
        feed.description, feed.author, feed.image, feed.podPass.identifyUrl, feed.podPass.adoptUrl,
        feed.podPass.manageUrl, feed.podPass.label, feed.podPass.labelImage, feed.validators.etag,
        feed.validators.lastModified, feed.validators.bodyHash, feed.refreshedAt, feed.error, feed.gone, feed.publisher,
        json::compact(feed.access.toJson()),
        feed.membership.exists() ? json::compact(feed.membership.toJson()) : QByteArray(), feed.folder.join(u'\n'),
        feed.preferences.isEmpty() ? QByteArray() : json::compact(feed.preferences), feed.isInternal, feed.isSerial,
        feed.podcast.serialise(), feed.validators.freshUntil, feed.validators.shortfall, feed.hasLoginElsewhere,
        feed.failures, feed.failedAt, feed.refusedCertificate, feed.id);
    m_changes.feeds.insert(feed.id);
}

void FeedTable::setRemoved(FeedId id, const QDateTime& time)
{
    if (isPresent(id) == time.isValid())
        FeedFieldTable(m_database, m_changes).noteSubscribed(id, !time.isValid());
    if (m_database.column<bool>("UPDATE feeds SET removed_at = ? WHERE id = ? RETURNING in_account", time, id).value(0))
        m_changes.unsent |= ToAccount;
    m_changes.feeds.insert(id);
    m_changes.itemLists.insert(id);
}

QList<FeedId> FeedTable::removedBefore(const QDateTime& time) const
{
    return m_database.column<FeedId>("SELECT id FROM feeds WHERE removed_at <= ?", time);
}

void FeedTable::purge(FeedId id)
{
    if (isPresent(id))
        FeedFieldTable(m_database, m_changes).noteSubscribed(id, false);
    StaleSecretTable(m_database, m_changes)
        .markForRevoking(m_database.column<QString>("SELECT credential FROM feeds WHERE id = ?", id).value(0));
    m_database.run(
        "INSERT OR REPLACE INTO stale_secrets SELECT credential, 0 FROM feeds WHERE id = ? AND credential != ''", id);
    const QString publisher =
        m_database.column<QString>("DELETE FROM feeds WHERE id = ? RETURNING publisher", id).value(0);
    DeviceKeyTable(m_database, m_changes).release(publisher);
}

} // namespace latchkey::library
