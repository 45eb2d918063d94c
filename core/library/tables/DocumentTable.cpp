#include "core/library/tables/DocumentTable.h"

#include "core/base/Json.h"
#include "core/library/Database.h"
#include "core/library/tables/SearchTable.h"

namespace latchkey::library {

QByteArray DocumentTable::find(ItemId id, Document kind) const
{
    return m_database
        .column<QByteArray>("SELECT body FROM item_documents WHERE item_id = ? AND kind = ?", id, int(kind))
        .value(0);
}

bool DocumentTable::has(ItemId id, Document kind) const
{
    return m_database.query("SELECT 1 FROM item_documents WHERE item_id = ? AND kind = ?", id, int(kind)).next();
}

QByteArray DocumentTable::fullText(ItemId id) const
{
    return json::text(json::parse(find(id, Document::FullText)), {"html"}).toUtf8();
}

void DocumentTable::store(ItemId id, const secrets::Cleared<ItemDocument>& document)
{
    const auto& [kind, body] = *document;
    if (find(id, kind) == body)
        return;
    m_database.run("INSERT OR REPLACE INTO item_documents SELECT id, ?, ? FROM items WHERE id = ?", int(kind), body,
                   id);
    m_changes.documents.insert(id);
    if (kind == Document::Transcript || kind == Document::FullText)
        SearchTable(m_database, m_changes).markStale(id);
}

} // namespace latchkey::library
