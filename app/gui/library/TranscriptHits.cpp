#include "app/gui/library/TranscriptHits.h"

namespace latchkey::gui {

void TranscriptHits::setSearch(const QString& typed)
{
    m_scope.cancel();
    m_hits.clear();
    m_typed = typed;
}

std::optional<feed::Cue> TranscriptHits::of(library::ItemId item)
{
    if (!m_typed.isEmpty() && !m_hits.contains(item)) {
        m_hits.insert(item, std::nullopt);
        if (m_library.read([item](const library::Tables& tables) {
                return tables.documents.has(item, library::Document::Transcript);
            }))
            m_scope.start(find(item));
    }
    return m_hits.value(item);
}

Task<> TranscriptHits::find(library::ItemId item)
{
    const auto look = [item, typed = m_typed](const library::Tables& tables) {
        return tables.search.hitInTranscript(item, typed);
    };
    const auto hit = co_await m_library.readAtLength(look);
    if (hit && *hit) {
        m_hits.insert(item, *hit);
        emit found(item);
    }
}

} // namespace latchkey::gui
