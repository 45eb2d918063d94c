#include "core/library/StoredWaits.h"

namespace latchkey::library {

http::Wait StoredWaits::load(const QString& origin)
{
    return m_library.read([&](const Tables& tables) { return tables.waits.find(origin); });
}

void StoredWaits::save(const QString& origin, const http::Wait& wait)
{
    m_library.post([origin, wait](Tables& tables) { tables.waits.set(origin, wait); });
}

} // namespace latchkey::library
