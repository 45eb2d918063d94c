#include "core/library/tables/SearchTable.h"

#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/timed/Transcript.h"
#include "core/library/Database.h"
#include "core/library/SearchWords.h"
#include "core/library/Tables.h"

namespace latchkey::library {

namespace {

/// FTS5 gathers every match of a word's beginning before it gives the first, at about 200 ns each.
constexpr qint64 entriesPerPart = 8192;

/// What each word of this part begins with. The tokeniser takes anything beyond ASCII for a letter.
QChar letterOf(qint64 part)
{
    return {char16_t(0x100 + part)};
}

/// Only letters and digits reach the index's query language, in quotes, so nothing that is typed is syntax.
QString matchExpression(const QStringList& words, qint64 part)
{
    QString expression;
    for (const QString& word : words)
        expression += u"\""_s + letterOf(part) + word + u"\"* "_s;
    return expression;
}

QSet<ItemId> unseenItems(Database& database)
{
    // Left to itself, SQLite would go through all items for the hidden ones.
    const auto ids = database.column<ItemId>(
        "SELECT id FROM items INDEXED BY hidden_items WHERE hidden = 1 UNION ALL SELECT id FROM items "
        "WHERE feed_id IN (SELECT id FROM feeds WHERE removed_at NOT NULL)");
    return {ids.begin(), ids.end()};
}

struct Match {
    qint64 published = 0;
    ItemId item = 0;

    /// Newest first.
    bool operator<(const Match& other) const
    {
        return std::tie(published, item) > std::tie(other.published, other.item);
    }
};

/// `found` is in order before and after.
void addMatches(std::vector<Match>& found, Rows rows, const QSet<ItemId>& unseen)
{
    const auto known = std::ssize(found);
    while (rows.next()) {
        Match match;
        rows.read(match.published, match.item);
        if (!unseen.contains(match.item))
            found.push_back(match);
    }
    const auto added = found.begin() + known;
    if (added == found.end())
        return;
    std::sort(added, found.end());
    std::inplace_merge(std::upper_bound(found.begin(), added, *added), added, found.end());
}

QString searchableText(const Tables& tables, ItemId id, qint64& published)
{
    Rows rows =
        tables.database.query("SELECT published, items.title || ' ' || items.author || ' ' || feeds.title, "
                              "excerpt, ifnull(full_content, content) FROM items"
                              " JOIN feeds ON feeds.id = feed_id JOIN item_text ON item_text.item_id = "
                              "items.id LEFT JOIN unlocked_items USING (item_id) WHERE items.id = ? AND hidden != 2",
                              id);
    if (!rows.next())
        return {};
    QString text;
    QString excerpt;
    QByteArray content;
    rows.read(published, text, excerpt, content);
    content += ' ' + tables.documents.fullText(id);
    text += u' ' + excerpt + u' ' + feed::skimText(content, content.size());
    if (const QByteArray stored = tables.documents.find(id, Document::Transcript); !stored.isEmpty()) {
        if (const auto cues = feed::parseTranscript(stored)) {
            for (const feed::Cue& cue : *cues)
                text += u' ' + cue.text;
        }
    }
    return text;
}

} // namespace

QList<ItemId> SearchTable::find(const QString& typed, qint64 limit) const
{
    constexpr qsizetype wordLimit = 64;
    // Half of a surrogate pair would be a word here and none to SQLite, which leaves a part's letter to match all.
    QStringList words = searchWords(QString::fromUtf8(typed.toUtf8())).split(u' ', Qt::SkipEmptyParts);
    words.removeDuplicates();
    words = words.mid(0, wordLimit);
    if (words.isEmpty() || limit == 0)
        return {};
    const QSet<ItemId> unseen = unseenItems(m_database);
    std::vector<Match> found;
    for (Rows parts = m_database.query("SELECT part, newest FROM search_parts ORDER BY newest DESC"); parts.next();) {
        qint64 part = 0;
        qint64 newest = 0;
        parts.read(part, newest);
        if (std::ssize(found) == limit && found.back().published > newest)
            break;
        addMatches(found,
                   m_database.query("SELECT published, item_id FROM search CROSS JOIN search_entries"
                                    " ON entry = search.rowid WHERE search MATCH ?",
                                    matchExpression(words, part)),
                   unseen);
        if (limit != unlimited && std::ssize(found) > limit)
            found.resize(limit);
    }
    QList<ItemId> ids;
    ids.reserve(std::ssize(found));
    for (const Match& match : found)
        ids.append(match.item);
    return ids;
}

qint64 SearchTable::backlog() const
{
    return m_database.column<qint64>("SELECT count(*) FROM search_backlog").first();
}

void SearchTable::markStale(ItemId id)
{
    m_database.run("INSERT OR IGNORE INTO search_backlog VALUES (?)", id);
    m_changes.backlog = true;
}

QList<ItemId> SearchTable::planIndexing()
{
    constexpr qint64 bearableWaste = 10'000;
    // This index cannot delete, so a changed item gets a new entry, and the waste goes when it is all made anew.
    if (m_database
            .query("SELECT 1 FROM sqlite_sequence WHERE name = 'search_entries' AND seq > 2 * (SELECT count(*) FROM "
                   "search_entries) + ?",
                   bearableWaste)
            .next())
        startOver();
    // Newest first, so that each part covers a short time, and a search's first page is in the first that it reads.
    QList<ItemId> ids = m_database.column<ItemId>(
        "SELECT item_id FROM search_backlog LEFT JOIN items ON id = item_id ORDER BY published DESC");
    // Within a part any order will do, and this one touches the fewest pages.
    for (qsizetype start = 0; start < ids.size(); start += entriesPerPart)
        std::sort(ids.begin() + start, ids.begin() + std::min(start + entriesPerPart, ids.size()));
    return ids;
}

void SearchTable::index(const QList<ItemId>& ids)
{
    const Tables tables{m_database, m_changes};
    QList<std::pair<qint64, QByteArray>> entries;
    QMap<qint64, qint64> newestInPart;
    for (const ItemId id : ids) {
        // Another process may be working off the same backlog.
        if (m_database.run("DELETE FROM search_backlog WHERE item_id = ?", id) == 0)
            continue;
        qint64 published = 0;
        QByteArray words = searchWords(searchableText(tables, id, published)).toUtf8();
        const auto digest = qint64(qHashMulti(0, words, published));
        if (words.isEmpty() ||
            m_database.query("SELECT 1 FROM search_entries WHERE item_id = ? AND digest = ?", id, digest).next())
            continue;
        m_database.run("INSERT OR REPLACE INTO search_entries (item_id, published, digest) VALUES (?, ?, ?)", id,
                       published, digest);
        const qint64 entry = m_database.lastInsertedId();
        const qint64 part = entry / entriesPerPart;
        entries.emplaceBack(entry, words.replace(' ', QString(u" "_s + letterOf(part)).toUtf8()));
        newestInPart[part] = std::max(published, newestInPart.value(part, published));
    }
    for (const auto& [part, newest] : newestInPart.asKeyValueRange())
        m_database.run("INSERT INTO search_parts VALUES (?1, ?2) ON CONFLICT DO UPDATE SET newest = max(newest, ?2)",
                       part, newest);
    // In one run, since FTS5 writes out what it holds whenever another statement opens a savepoint.
    for (const auto& [entry, words] : std::as_const(entries))
        m_database.run("INSERT INTO search (rowid, words) VALUES (?, ?)", entry, words);
    m_changes.index = true;
}

void SearchTable::startOver()
{
    m_database.runScript("INSERT INTO search (search) VALUES ('delete-all'); DELETE FROM search_entries;"
                         "DELETE FROM search_parts;"
                         "DELETE FROM sqlite_sequence WHERE name = 'search_entries'; INSERT OR IGNORE INTO "
                         "search_backlog SELECT id FROM items");
    m_changes.backlog = true;
}

} // namespace latchkey::library
