#pragma once

#include "core/library/tables/Table.h"

namespace latchkey::library {

/// Chapters and transcripts, kept for when there is no connection.
class DocumentTable : public Table {
public:
    using Table::Table;

    QByteArray find(ItemId id, Document kind) const;
    void store(ItemId id, const secrets::Cleared<ItemDocument>& document);
};

} // namespace latchkey::library
