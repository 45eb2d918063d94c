#pragma once

#include "core/http/Backoff.h"
#include "core/library/tables/Table.h"

namespace latchkey::library {

class WaitTable : public Table {
public:
    using Table::Table;

    http::Wait find(const QString& origin) const;
    void set(const QString& origin, const http::Wait& wait);
};

} // namespace latchkey::library
