#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// Chapters, transcripts and full texts, kept for when there is no connection.
class DocumentTable : public Table {
public:
    using Table::Table;

    QByteArray find(ItemId id, Document kind) const;
    bool has(ItemId id, Document kind) const;
    /// As sanitised HTML; empty if it has not been fetched.
    QByteArray fullText(ItemId id) const;
    void store(ItemId id, const secrets::Cleared<ItemDocument>& document);
};

} // namespace latchkey::library
