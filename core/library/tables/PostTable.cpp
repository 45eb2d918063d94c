#include "core/library/tables/PostTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"

namespace latchkey::library {

QList<PostId> PostTable::all() const
{
    return m_database.column<PostId>("SELECT id FROM posts ORDER BY published DESC, id DESC");
}

std::optional<PostRecord> PostTable::find(PostId id) const
{
    Rows rows = m_database.query(
        "SELECT id, source, gated, ifnull(feed_id, 0), checked_until, opened_at, body, opened FROM posts"
        " LEFT JOIN post_checks USING (uri) WHERE id = ?",
        id);
    if (!rows.next())
        return std::nullopt;
    PostRecord post;
    rows.read(post.id, post.source, post.check.isGated, post.check.feed, post.check.validUntil, post.check.openedAt);
    post.body = json::parse(rows.value<QByteArray>());
    post.check.opened = json::parse(rows.value<QByteArray>());
    return post;
}

bool PostTable::store(const QString& entry, const QString& uri, const QString& source, const QDateTime& published,
                      const QJsonObject& body, bool replaces)
{
    const bool isNew =
        m_database.run("INSERT OR IGNORE INTO posts (entry, uri, source, published, body) VALUES (?, ?, ?, ?, ?)",
                       entry, uri, source, published, json::compact(body)) > 0;
    if (!isNew)
        m_database.run("UPDATE posts SET body = ?1, source = ?2 WHERE entry = ?3 AND (?4 OR source = ?2)",
                       json::compact(body), source, entry, replaces);
    m_changes.timeline = true;
    return isNew;
}

void PostTable::setBody(PostId id, const QJsonObject& body)
{
    m_database.run("UPDATE posts SET body = ? WHERE id = ?", json::compact(body), id);
    m_changes.posts = true;
}

void PostTable::setCheck(const QString& uri, const secrets::Cleared<PostCheck>& check)
{
    m_database.run("INSERT OR REPLACE INTO post_checks SELECT ?, id, ?, ?, ?, ? FROM feeds WHERE id = ?", uri,
                   check->isGated, check->validUntil, check->openedAt, json::compact(check->opened), check->feed);
    m_changes.posts = true;
}

void PostTable::forgetChecks(FeedId feed)
{
    m_changes.posts = m_database.run("DELETE FROM post_checks WHERE feed_id = ?", feed) > 0 || m_changes.posts;
}

void PostTable::removeFrom(const QString& source)
{
    m_database.run("DELETE FROM posts WHERE source = ?", source);
    m_database.run("DELETE FROM post_checks WHERE uri NOT IN (SELECT uri FROM posts)");
    m_changes.timeline = true;
}

} // namespace latchkey::library
