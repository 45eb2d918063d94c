#include "app/gui/listening/CueList.h"

#include "app/gui/Formats.h"
#include "core/library/SearchWords.h"

namespace latchkey::gui {

CueList::CueList(media::Player& player)
    : RecordModel({"time", "speaker", "words", "hasLink", "skipped"}), m_player(player)
{
    connect(&player, &media::Player::positionChanged, this, &CueList::followPlayer);
}

QList<qreal> CueList::starts() const
{
    QList<qreal> times;
    for (const feed::Cue& cue : m_listed)
        times.append(cue.start);
    return times;
}

void CueList::setFilter(const QString& words)
{
    m_filter = words;
    m_listed = m_cues;
    if (!library::searchWords(words).isEmpty())
        m_listed.removeIf([&](const feed::Cue& cue) {
            return !library::matchesSearch(library::searchWords(cue.speaker + u' ' + cue.text), words);
        });
    QList<QVariantList> rows;
    for (const feed::Cue& cue : std::as_const(m_listed))
        rows.append(QVariantList{clockTime(cue.start), cue.speaker, cue.text} + extrasOf(rows.size()));
    assign(rows);
    m_currentRow = -1;
    followPlayer();
    emit currentRowChanged();
    emit changed();
}

void CueList::playFrom(int row)
{
    if (row >= 0 && row < m_listed.size())
        m_player.playFrom(m_item, m_listed.at(row).start);
}

void CueList::reset(library::ItemId item)
{
    m_item = item;
    m_filter.clear();
    m_problem.clear();
    m_isLoading = false;
    setCues({});
}

void CueList::setCues(const QList<feed::Cue>& cues)
{
    m_cues = cues;
    setFilter(m_filter);
}

void CueList::report(bool isLoading, const QString& problem)
{
    m_isLoading = isLoading;
    m_problem = problem;
    emit changed();
}

void CueList::followPlayer()
{
    // After a seek the player may report a moment before the place that was asked for.
    constexpr double slack = 0.3;
    const auto after = std::upper_bound(m_listed.cbegin(), m_listed.cend(), m_player.position() + slack,
                                        [](double time, const feed::Cue& cue) { return time < cue.start; });
    const int row = m_player.item() == m_item ? int(after - m_listed.cbegin()) - 1 : -1;
    if (std::exchange(m_currentRow, row) != row)
        emit currentRowChanged();
}

} // namespace latchkey::gui
