#pragma once

#include "core/library/Library.h"

namespace latchkey::sync {

/// What one run moved.
struct Report {
    int added = 0;
    int removed = 0;
    /// Items whose position or read mark changed here.
    int positions = 0;
    /// Other changes that arrived: stars, the queue, names, folders, settings and logins.
    int others = 0;
    int sent = 0;
    QStringList warnings;
    /// From the reader account.
    int articles = 0;

    int received() const { return added + removed + positions + others + articles; }
    /// Counts an item whose marks were merged.
    void count(const library::Marks& before, const library::Marks& after);
    Report& operator+=(const Report& other);
};

/// How one kind of sync has fared.
struct Status {
    QDateTime workedAt;
    /// The last run that moved anything.
    QDateTime movedAt;
    int received = 0;
    int sent = 0;
    /// Of the last run.
    QString failure;
    QStringList warnings;

    static Status load(library::Library& library, const QString& setting);
    static Task<Result<>> record(library::Library& library, QString setting, Result<Report> outcome, QDateTime now);
};

} // namespace latchkey::sync
