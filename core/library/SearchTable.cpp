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
    QBitArray matches(m_database.column<qint64>("SELECT max(entry) FROM search_entries").first() + 1);
    qsizetype count = 0;
    for (Rows rows = m_database.query("SELECT rowid FROM search WHERE search MATCH ? AND rowid < ?", expression,
                                      qint64(matches.size()));
         rows.next(); ++count)
        matches.setBit(rows.value<qint64>());

    // Walking the entries by date stops at the first page, where a join would look up and sort every match.
    QList<ItemId> found;
    Rows entries = m_database.query("SELECT entry, item_id FROM search_entries ORDER BY published DESC, item_id DESC");
    while (count > 0 && found.size() != limit && entries.next()) {
        if (!matches.testBit(entries.value<qint64>()))
            continue;
        --count;
        if (const auto id = entries.value<ItemId>();
            m_database.query("SELECT 1 FROM shown_items WHERE id = ?", id).next())
            found.append(id);
    }
    return found;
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
