#include "core/library/tables/SyncTable.h"

#include "core/library/Database.h"

namespace latchkey::library {

QList<SubscriptionChange> SyncTable::subscriptionChanges() const
{
    QList<SubscriptionChange> changes;
    for (Rows rows = m_database.query("SELECT url, added, changed_at FROM subscription_changes ORDER BY changed_at");
         rows.next();) {
        SubscriptionChange& change = changes.emplaceBack();
        rows.read(change.url, change.added, change.time);
    }
    return changes;
}

void SyncTable::noteSubscription(const QString& url, bool added)
{
    if (!url.isEmpty())
        m_database.run("INSERT OR REPLACE INTO subscription_changes VALUES (?, ?, ?)", url, added, m_changes.time);
}

void SyncTable::settleSubscription(const QString& url, std::optional<bool> ifAdded)
{
    m_database.run("DELETE FROM subscription_changes WHERE url = ?1 AND added = ifnull(?2, added)", url, ifAdded);
}

QList<Progress> SyncTable::unsentProgress(int limit) const
{
    QList<Progress> found;
    Rows rows = m_database.query(
        "SELECT items.id, url, ifnull(public_enclosure_url, enclosure_url), guid, guid_key, position, "
        "ifnull(measured_duration, ifnull(duration, 0)),"
        " read, changed_at, unsent FROM item_state CROSS JOIN items ON item_id = items.id JOIN feeds ON feeds.id = "
        "feed_id"
        " WHERE unsent > 0 AND enclosure_url != '' AND NOT secret_address AND removed_at IS NULL LIMIT ?",
        limit);
    while (rows.next()) {
        Progress& progress = found.emplaceBack();
        rows.read(progress.item, progress.feedUrl, progress.enclosureUrl, progress.guid, progress.guidKey,
                  progress.position, progress.duration, progress.read, progress.time, progress.revision);
    }
    return found;
}

void SyncTable::markSent(const Progress& progress)
{
    m_database.run("UPDATE item_state SET unsent = 0 WHERE item_id = ? AND unsent = ?", progress.item,
                   progress.revision);
}

bool SyncTable::takeProgress(FeedId feed, const Progress& progress)
{
    m_database.run("INSERT OR IGNORE INTO item_state (item_id) VALUES (?)", progress.item);
    // Within one second, the change that has not been sent is the later one.
    const int changed =
        m_database.run("UPDATE item_state SET position = ?1, read = ?2, changed_at = ?3, unsent = 0 WHERE item_id = ?4"
                       " AND ifnull(changed_at, 0) + (unsent > 0) <= ?3 AND (abs(position - ?1) >= 1 OR read != ?2)",
                       progress.position, progress.read, progress.time, progress.item);
    if (changed > 0) {
        m_changes.items.insert(progress.item);
        m_changes.marks = true;
        m_changes.staleCounts.insert(feed);
    }
    return changed > 0;
}

void SyncTable::startOver()
{
    m_database.run("DELETE FROM subscription_changes");
    m_database.run("INSERT OR REPLACE INTO subscription_changes SELECT url, 1, ? FROM feeds WHERE removed_at IS NULL "
                   "AND NOT secret_address",
                   m_changes.time);
    m_database.run("UPDATE item_state SET unsent = unsent + 1 WHERE read OR position > 0");
}

} // namespace latchkey::library
