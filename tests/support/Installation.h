#pragma once

#include "app/Services.h"
#include "tests/support/FakeClock.h"

#include <QTemporaryDir>

namespace latchkey::test {

/// A data folder with the whole core on top of it.
class Installation {
public:
    Installation() { restart(); }
    ~Installation() { close(); }

    /// Forgets all that is only in memory.
    void restart();
    void close();

    app::Services* operator->() const { return m_services.get(); }
    QString folder() const { return m_folder.path(); }

    /// Ends the test program if it fails.
    library::FeedId subscribe(const QString& address);
    library::FeedRecord feed(library::FeedId id) const { return m_library->feed(id).value_or(library::FeedRecord()); }
    /// Newest first, with their text.
    QList<library::ItemRecord> items(library::FeedId feed) const;
    QStringList titles(library::FeedId feed) const;
    /// Makes a change and waits for it.
    void change(const std::function<void(library::Tables&)>& change);

    FakeClock clock;

private:
    QTemporaryDir m_folder;
    std::unique_ptr<library::Library> m_library;
    std::unique_ptr<app::Services> m_services;
};

} // namespace latchkey::test
