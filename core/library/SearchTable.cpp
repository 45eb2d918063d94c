#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/timed/Transcript.h"
#include "core/library/Database.h"
#include "core/library/SearchWords.h"
#include "core/library/Tables.h"

#include <QBitArray>

namespace latchkey::library {

namespace {

/// Only letters and digits reach the index's query language, in quotes, so nothing that is typed is syntax.
QString matchExpression(const QString& typed)
{
    constexpr qsizetype wordLimit = 64;
    QStringList words = searchWords(typed).split(u' ', Qt::SkipEmptyParts);
    words.removeDuplicates();
    return words.isEmpty() ? QString() : u'"' + words.mid(0, wordLimit).join(u"\"* \""_s) + u"\"*"_s;
}

QList<ItemId> lookUpAndSort(Database& database, const QList<qint64>& entries)
{
    QList<std::pair<qint64, ItemId>> dated;
    for (const qint64 entry : entries) {
        if (Rows row = database.query("SELECT published, item_id FROM search_entries WHERE entry = ?", entry);
            row.next()) {
            auto& [published, id] = dated.emplaceBack();
            row.read(published, id);
        }
    }
    std::sort(dated.rbegin(), dated.rend());
    QList<ItemId> ids;
    for (const auto& [published, id] : std::as_const(dated))
        ids.append(id);
    return ids;
}

/// With many matches, going through all entries from the newest on fills a page long before they could be sorted.
QList<ItemId> walkByDate(Database& database, const QList<qint64>& ascendingEntries, qint64 limit)
{
    QBitArray isMatch(ascendingEntries.last() + 1);
    for (const qint64 entry : ascendingEntries)
        isMatch.setBit(entry);
    QList<ItemId> ids;
    Rows rows = database.query("SELECT entry, item_id FROM search_entries ORDER BY published DESC, item_id DESC");
    while (ids.size() != limit && rows.next()) {
        if (const auto entry = rows.value<qint64>(); entry < isMatch.size() && isMatch.testBit(entry))
            ids.append(rows.value<ItemId>());
    }
    return ids;
}

QString searchableText(const Tables& tables, ItemId id, qint64& published)
{
    Rows rows = tables.database.query("SELECT published, items.title || ' ' || items.author || ' ' || feeds.title, "
                                      "excerpt, ifnull(full_content, content) FROM items"
                                      " JOIN feeds ON feeds.id = feed_id JOIN item_text ON item_text.item_id = "
                                      "items.id LEFT JOIN unlocked_items USING (item_id) WHERE items.id = ?",
                                      id);
    if (!rows.next())
        return {};
    QString text;
    QString excerpt;
    QByteArray content;
    rows.read(published, text, excerpt, content);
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
    const QString expression = matchExpression(typed);
    if (expression.isEmpty())
        return {};
    const auto matches =
        m_database.column<qint64>("SELECT rowid FROM search WHERE search MATCH ? ORDER BY rowid", expression);
    const auto unseen = m_database.column<ItemId>("SELECT id FROM items WHERE hidden UNION ALL SELECT id FROM items "
                                                  "WHERE feed_id IN (SELECT id FROM feeds WHERE removed_at NOT NULL)");
    const QSet<ItemId> excluded(unseen.begin(), unseen.end());
    constexpr qsizetype fewMatches = 3000;
    QList<ItemId> found = matches.size() <= fewMatches
                              ? lookUpAndSort(m_database, matches)
                              : walkByDate(m_database, matches, limit == unlimited ? limit : limit + excluded.size());
    found.removeIf([&](ItemId id) { return excluded.contains(id); });
    return found.mid(0, limit);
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

bool SearchTable::indexSome()
{
    constexpr int batch = 1000;
    constexpr qint64 bearableWaste = 10'000;
    // This index cannot delete, so a changed item gets a new entry, and the waste goes when it is all made anew.
    if (m_database
            .query("SELECT 1 FROM sqlite_sequence WHERE name = 'search_entries' AND seq > 2 * (SELECT count(*) FROM "
                   "search_entries) + ?",
                   bearableWaste)
            .next())
        startOver();
    const Tables tables{m_database, m_changes};
    const QList<ItemId> ids =
        m_database.column<ItemId>("SELECT item_id FROM search_backlog ORDER BY item_id LIMIT ?", batch);
    QList<std::pair<qint64, QByteArray>> entries;
    for (const ItemId id : ids) {
        qint64 published = 0;
        const QByteArray words = searchWords(searchableText(tables, id, published)).toUtf8();
        const auto digest = qint64(qHashMulti(0, words, published));
        if (words.isEmpty() ||
            m_database.query("SELECT 1 FROM search_entries WHERE item_id = ? AND digest = ?", id, digest).next())
            continue;
        m_database.run("INSERT OR REPLACE INTO search_entries (item_id, published, digest) VALUES (?, ?, ?)", id,
                       published, digest);
        entries.emplaceBack(m_database.lastInsertedId(), words);
    }
    // In one run, since FTS5 writes out what it holds whenever another statement opens a savepoint.
    for (const auto& [entry, words] : std::as_const(entries))
        m_database.run("INSERT INTO search (rowid, words) VALUES (?, ?)", entry, words);
    if (ids.isEmpty())
        return false;
    m_database.run("DELETE FROM search_backlog WHERE item_id <= ?", ids.last());
    m_changes.index = true;
    return ids.size() == batch;
}

void SearchTable::startOver()
{
    m_database.runScript("INSERT INTO search (search) VALUES ('delete-all'); DELETE FROM search_entries;"
                         "DELETE FROM sqlite_sequence WHERE name = 'search_entries'; INSERT OR IGNORE INTO "
                         "search_backlog SELECT id FROM items");
    m_changes.backlog = true;
}

} // namespace latchkey::library
