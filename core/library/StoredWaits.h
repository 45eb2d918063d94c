#pragma once

#include "core/library/Library.h"

namespace latchkey::library {

/// Lets the waits that servers ask for outlive the process.
class StoredWaits : public http::WaitStore {
public:
    explicit StoredWaits(Library& library) : m_library(library) {}

    http::Wait load(const QString& origin) override;
    void save(const QString& origin, const http::Wait& wait) override;

private:
    Library& m_library;
};

} // namespace latchkey::library
