#pragma once

#include "core/base/Scope.h"
#include "core/library/Library.h"

namespace latchkey::gui {

/// Where in each result's transcript a search's words are said. That is looked up off the main thread, when asked for.
class TranscriptHits : public QObject {
    Q_OBJECT

public:
    explicit TranscriptHits(library::Library& library) : m_library(library) {}

    /// Empty for a list that is no search.
    void setSearch(const QString& typed);
    /// Nothing until it has been found.
    std::optional<feed::Cue> of(library::ItemId item);

signals:
    void found(qint64 item);

private:
    Task<> find(library::ItemId item);

    library::Library& m_library;
    QString m_typed;
    QHash<library::ItemId, std::optional<feed::Cue>> m_hits;
    Scope m_scope;
};

} // namespace latchkey::gui
