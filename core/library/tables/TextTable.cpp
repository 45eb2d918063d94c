#include "core/library/tables/TextTable.h"

#include "core/library/Database.h"

// A statement has to be a literal.
#define REWRITE(table, owner, column, kind)                                                                            \
    rewriteColumn("SELECT rowid, " column " FROM " table " WHERE " owner " AND " column " != ''",                      \
                  "UPDATE OR REPLACE " table " SET " column " = ? WHERE rowid = ?", TextKind::kind)
#define OF_ITS_ITEMS "item_id IN (SELECT id FROM items WHERE feed_id = ?)"

namespace latchkey::library {

void TextTable::rewrite(FeedId feed, const Rewriter& rewriter)
{
    const auto rewriteColumn = [&](const auto& select, const auto& update, TextKind kind) {
        QList<std::pair<qint64, QString>> changed;
        for (Rows rows = m_database.query(select, feed); rows.next();) {
            const auto row = rows.value<qint64>();
            const auto before = rows.value<QString>();
            if (QString after = rewriter(kind, before); after != before)
                changed.emplaceBack(row, std::move(after));
        }
        for (const auto& [row, text] : std::as_const(changed))
            m_database.run(update, text, row);
    };
    REWRITE("feeds", "id = ?", "title", Text);
    REWRITE("feeds", "id = ?", "link", Address);
    REWRITE("feeds", "id = ?", "description", Text);
    REWRITE("feeds", "id = ?", "author", Text);
    REWRITE("feeds", "id = ?", "image", Address);
    REWRITE("feeds", "id = ?", "manage_url", Address);
    REWRITE("feeds", "id = ?", "etag", Text);
    REWRITE("feeds", "id = ?", "last_modified", Text);
    REWRITE("feeds", "id = ?", "error", Text);
    REWRITE("feeds", "id = ?", "access", Json);
    REWRITE("feeds", "id = ?", "membership", Json);
    REWRITE("feeds", "id = ?", "podcast", Json);
    REWRITE("items", "feed_id = ?", "guid", Text);
    REWRITE("items", "feed_id = ?", "title", Text);
    REWRITE("items", "feed_id = ?", "link", Address);
    REWRITE("items", "feed_id = ?", "author", Text);
    REWRITE("items", "feed_id = ?", "image", Address);
    REWRITE("items", "feed_id = ?", "excerpt", Text);
    REWRITE("items", "feed_id = ?", "enclosure_url", Address);
    REWRITE("items", "feed_id = ?", "enclosure_type", Text);
    REWRITE("items", "feed_id = ?", "gating", Json);
    REWRITE("items", "feed_id = ?", "public_enclosure_url", Address);
    REWRITE("item_text", OF_ITS_ITEMS, "content", Html);
    REWRITE("item_text", OF_ITS_ITEMS, "content_base", Address);
    REWRITE("item_text", OF_ITS_ITEMS, "chapters", Json);
    REWRITE("item_text", OF_ITS_ITEMS, "podcast", Json);
    REWRITE("item_text", OF_ITS_ITEMS, "attachments", Json);
    REWRITE("unlocked_items", OF_ITS_ITEMS, "full_url", Address);
    REWRITE("unlocked_items", OF_ITS_ITEMS, "full_type", Text);
    REWRITE("unlocked_items", OF_ITS_ITEMS, "full_content", Html);
    REWRITE("item_documents", OF_ITS_ITEMS, "body", Json);
    REWRITE("memories", OF_ITS_ITEMS, "show", Text);
    REWRITE("memories", OF_ITS_ITEMS, "title", Text);
    REWRITE("memories", OF_ITS_ITEMS, "link", Address);
    REWRITE("memories", OF_ITS_ITEMS, "passage", Text);
    REWRITE("downloads", OF_ITS_ITEMS, "problem", Text);
    REWRITE("post_checks", "feed_id = ?", "opened", Json);
    REWRITE("problems", "feed_id = ?", "subject", Text);
    REWRITE("problems", "feed_id = ?", "message", Text);
    REWRITE("compatible_feeds", "source_id = ?", "url", Address);
    REWRITE("compatible_feeds", "source_id = ?", "title", Text);
    REWRITE("compatible_feeds", "source_id = ?", "image", Address);
    m_changes.feeds.insert(feed);
    m_changes.itemLists.insert(feed);
    m_changes.problems = m_changes.posts = true;
}

} // namespace latchkey::library

#undef REWRITE
#undef OF_ITS_ITEMS
