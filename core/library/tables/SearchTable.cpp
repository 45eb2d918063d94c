#include "core/library/tables/SearchTable.h"

#include "core/base/Tr.h"
#include "core/base/Worker.h"
#include "core/library/Database.h"
#include "core/library/IndexedText.h"
#include "core/library/Phrases.h"
#include "core/library/SearchWords.h"
#include "core/library/Tables.h"

#include <future>

namespace latchkey::library {

namespace {

/// FTS5 gathers every match of a word's beginning before it gives the first, at about 200 ns each.
constexpr qint64 entriesPerPart = 8192;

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
void addMatches(std::vector<Match>& found, Rows rows, const QSet<ItemId>& unseen, qint64 limit,
                const std::function<bool(ItemId)>& passes)
{
    const auto known = std::ssize(found);
    while (rows.next()) {
        Match match;
        rows.read(match.published, match.item);
        if (!unseen.contains(match.item))
            found.push_back(match);
    }
    std::sort(found.begin() + known, found.end());
    auto kept = found.begin() + known;
    for (auto match = kept; match != found.end() && kept - found.begin() - known != limit; ++match) {
        if (passes(match->item))
            *kept++ = *match;
    }
    found.erase(kept, found.end());
    const auto added = found.begin() + known;
    if (added == found.end())
        return;
    std::inplace_merge(std::upper_bound(found.begin(), added, *added), added, found.end());
}

std::optional<IndexedText> indexedTextOf(const Tables& tables, ItemId id)
{
    Rows rows = tables.database.query(
        "SELECT published, items.title || ' ' || items.author || ' ' || feeds.title || ' ' || excerpt,"
        " ifnull(full_content, content), EXISTS (SELECT 1 FROM item_documents WHERE item_id = items.id) FROM items"
        " JOIN feeds ON feeds.id = feed_id JOIN item_text ON item_text.item_id = items.id"
        " LEFT JOIN unlocked_items USING (item_id) WHERE items.id = ? AND hidden != 2",
        id);
    if (!rows.next())
        return std::nullopt;
    IndexedText text;
    rows.read(text.published, text.plain, text.html);
    if (rows.value<bool>()) {
        text.html += ' ' + tables.documents.fullText(id);
        text.transcript = tables.documents.find(id, Document::Transcript);
    }
    return text;
}

/// Makes the words of texts on another thread, while the writer's is busy with SQLite.
class Tokeniser {
public:
    Tokeniser() { m_thread.setMaxThreadCount(1); }

    std::future<QByteArray> start(IndexedText text, qint64 part)
    {
        auto work = std::make_shared<std::packaged_task<QByteArray()>>(
            [text = std::move(text), part] { return text.tokens(part); });
        m_thread.start([work] {
            giveWayToOtherThreads();
            (*work)();
        });
        return work->get_future();
    }

private:
    QThreadPool m_thread;
};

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
    // The index has no positions, so it only says whose text is worth reading for a phrase.
    const auto passes = [phrases = phrasesIn(typed), this](ItemId id) {
        return phrases.isEmpty() ||
               hasPhrases(indexedTextOf({m_database, m_changes}, id).value_or(IndexedText()).words(), phrases);
    };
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
                   unseen, limit, passes);
        if (limit != unlimited && std::ssize(found) > limit)
            found.resize(limit);
    }
    QList<ItemId> ids;
    ids.reserve(std::ssize(found));
    for (const Match& match : found)
        ids.append(match.item);
    return ids;
}

std::optional<feed::Cue> SearchTable::hitInTranscript(ItemId id, const QString& typed) const
{
    const QByteArray stored = DocumentTable(m_database, m_changes).find(id, Document::Transcript);
    if (stored.isEmpty())
        return std::nullopt;
    const auto cues = feed::parseTranscript(stored);
    return cues ? firstHit(*cues, typed) : std::nullopt;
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

void SearchTable::markStaleFrom(ItemId first)
{
    m_database.run("INSERT OR IGNORE INTO search_backlog SELECT id FROM items WHERE id >= ?", first);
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
    // In the order of ids, a run reads and writes each page once. Runs double, so there are few of them, and a search
    // reads at most twice the parts that it would if all were in the order of time.
    for (qsizetype start = 0, end = entriesPerPart; start < ids.size(); start = std::exchange(end, 2 * end))
        std::sort(ids.begin() + start, ids.begin() + std::min(end, ids.size()));
    return ids;
}

void SearchTable::index(const QList<ItemId>& ids)
{
    const Tables tables{m_database, m_changes};
    Tokeniser tokeniser;
    std::vector<std::pair<qint64, std::future<QByteArray>>> entries;
    QMap<qint64, qint64> newestInPart;
    for (const ItemId id : ids) {
        // Another process may be working off the same backlog.
        if (m_database.run("DELETE FROM search_backlog WHERE item_id = ?", id) == 0)
            continue;
        auto text = indexedTextOf(tables, id);
        if (!text)
            continue;
        const qint64 published = text->published;
        const qint64 digest = text->digest();
        if (m_database.query("SELECT 1 FROM search_entries WHERE item_id = ? AND digest = ?", id, digest).next())
            continue;
        m_database.run("INSERT OR REPLACE INTO search_entries (item_id, published, digest) VALUES (?, ?, ?)", id,
                       published, digest);
        const qint64 entry = m_database.lastInsertedId();
        const qint64 part = entry / entriesPerPart;
        entries.emplace_back(entry, tokeniser.start(std::move(*text), part));
        newestInPart[part] = std::max(published, newestInPart.value(part, published));
    }
    for (const auto& [part, newest] : newestInPart.asKeyValueRange())
        m_database.run("INSERT INTO search_parts VALUES (?1, ?2) ON CONFLICT DO UPDATE SET newest = max(newest, ?2)",
                       part, newest);
    // In one run, since FTS5 writes out what it holds whenever another statement opens a savepoint.
    for (auto& [entry, words] : entries)
        m_database.run("INSERT INTO search (rowid, words) VALUES (?, ?)", entry, words.get());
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
