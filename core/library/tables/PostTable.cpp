#include "core/library/tables/PostTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"

namespace latchkey::library {

QList<PostId> PostTable::listed(const QDateTime& now) const
{
    return m_database.column<PostId>(
        "SELECT id FROM posts WHERE listed AND ifnull(hidden_until, 0) <= ? ORDER BY published DESC, id DESC", now);
}

QList<PostId> PostTable::listedFrom(const QString& source, const QDateTime& oldest, qint64 limit) const
{
    return m_database.column<PostId>("SELECT id FROM posts WHERE listed AND source = ? AND published >= ifnull(?, 0)"
                                     " ORDER BY published DESC, id DESC LIMIT ?",
                                     source, oldest, limit);
}

PostId PostTable::oldestFrom(const QString& source) const
{
    return m_database
        .column<PostId>("SELECT id FROM posts WHERE listed AND source = ? ORDER BY published, id LIMIT 1", source)
        .value(0);
}

PostId PostTable::withEntry(const QString& entry) const
{
    return m_database.column<PostId>("SELECT id FROM posts WHERE entry = ?", entry).value(0);
}

PostId PostTable::withMember(const QString& member, const QString& text) const
{
    return m_database
        .column<PostId>("SELECT id FROM posts WHERE json_extract(body, '$.' || ?) = ?"
                        " ORDER BY listed DESC, published DESC LIMIT 1",
                        member, text)
        .value(0);
}

bool PostTable::isListed(PostId id) const
{
    return m_database.query("SELECT 1 FROM posts WHERE id = ? AND listed", id).next();
}

QList<PostId> PostTable::withUri(const QString& uri) const
{
    return m_database.column<PostId>("SELECT id FROM posts WHERE uri = ?", uri);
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

bool PostTable::store(const IncomingPost& post, bool replaces)
{
    const auto& [entry, uri, source, published, body, hiddenUntil, isListed] = post;
    const QByteArray text = json::compact(body);
    const bool isNew = m_database.run("INSERT INTO posts (entry, uri, source, published, body, hidden_until, listed)"
                                      " VALUES (?, ?, ?, ?, ?, ?, ?) ON CONFLICT DO NOTHING",
                                      entry, uri, source, published, text, hiddenUntil, isListed) > 0;
    m_changes.timeline = m_changes.timeline || (isNew && isListed);
    if (isNew)
        return true;
    // What its publisher gave is of the post as it was.
    m_database.run(
        "DELETE FROM post_checks WHERE uri = ?1 AND EXISTS (SELECT 1 FROM posts WHERE entry = ?2 AND source = ?3"
        " AND json_extract(body, '$.content', '$.edited') != json_extract(?4, '$.content', '$.edited'))",
        uri, entry, source, text);
    // A post that was only opened never takes one out of its outbox's hands.
    const bool isTaken = replaces && isListed;
    if (m_database.run(
            "UPDATE posts SET listed = listed OR ?1, hidden_until = ?2, source = ?3,"
            " published = iif(listed < ?1, ?6, published) WHERE entry = ?4"
            " AND (?5 OR source = ?3 OR NOT listed) AND (listed < ?1 OR hidden_until IS NOT ?2 OR source != ?3)",
            isListed, hiddenUntil, source, entry, isTaken, published) > 0)
        m_changes.timeline = true;
    if (m_database.run("UPDATE posts SET body = ?1 WHERE entry = ?2 AND (source = ?3 OR ?4) AND body != ?1", text,
                       entry, source, replaces) > 0)
        m_changes.posts = true;
    return false;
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

void PostTable::remove(PostId id)
{
    m_database.run("DELETE FROM posts WHERE id = ?", id);
    finishRemoving();
}

void PostTable::removeEverywhere(const QString& uri)
{
    m_database.run("DELETE FROM posts WHERE uri = ?", uri);
    m_changes.posts = true;
    m_database.run("UPDATE posts SET body = json_remove(body, '$.quote') WHERE json_extract(body, '$.quote.uri') = ?",
                   uri);
    finishRemoving();
}

void PostTable::removeFrom(const QString& source)
{
    m_database.run("DELETE FROM posts WHERE source = ?", source);
    finishRemoving();
}

void PostTable::removeUnlisted()
{
    if (m_database.run("DELETE FROM posts WHERE NOT listed") > 0)
        finishRemoving();
}

void PostTable::unlistBy(const QString& account)
{
    m_database.run(
        "UPDATE posts SET listed = 0 WHERE ? IN (json_extract(body, '$.account'), json_extract(body, '$.booster'))",
        account);
    m_changes.timeline = true;
}

void PostTable::unlistBefore(const QString& source, const QDateTime& time)
{
    m_database.run("UPDATE posts SET listed = 0 WHERE source = ? AND published < ?", source, time);
    m_changes.timeline = true;
}

void PostTable::finishRemoving()
{
    m_database.run("DELETE FROM post_checks WHERE uri NOT IN (SELECT uri FROM posts)");
    m_changes.timeline = true;
}

} // namespace latchkey::library
