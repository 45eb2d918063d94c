#include "app/gui/reading/article/ArticleColumn.h"

#include <algorithm>

namespace latchkey::gui {

ArticleColumn::ArticleColumn(const feed::Article& article, const ArticleStyle& style, InlineObjects& objects)
    : m_article(article), m_style(style), m_objects(objects)
{
    for (qsizetype index = 0; index < article.passages.size(); ++index) {
        if (article.passages[index].startsOpen)
            m_openFolds.insert(index);
    }
    rebuildRows();
}

void ArticleColumn::rebuildRows()
{
    constexpr qsizetype longestNote = 60;
    QHash<qsizetype, qreal> heights;
    for (const Row& row : m_rows) {
        if (!row.isNote)
            heights.insert(row.passage, row.height);
    }
    m_rows.clear();
    const auto add = [&](qsizetype passage, bool isNote) {
        const qreal known = isNote ? 0 : heights.value(passage);
        m_rows.push_back({passage, isNote, 0,
                          known > 0 ? known : PassageBox::guessHeight(m_article.passages[passage], m_style, m_width)});
    };
    std::vector<bool> isShown(size_t(m_article.passages.size()));
    for (qsizetype index = 0; index < m_article.passages.size(); ++index) {
        const qsizetype fold = m_article.passages[index].fold;
        isShown[size_t(index)] = fold < 0 || (isShown[size_t(fold)] && m_openFolds.contains(fold));
        if (!isShown[size_t(index)])
            continue;
        add(index, false);
        QStringList notes = m_openNotes.values(index);
        std::ranges::sort(notes, {}, [&](const QString& target) { return m_article.places[target].first; });
        for (const QString& target : std::as_const(notes)) {
            const feed::Place place = m_article.places[target];
            for (qsizetype part = place.first; part <= std::min(place.last, place.first + longestNote); ++part)
                add(part, true);
        }
    }
    restack();
}

qsizetype ArticleColumn::rowAt(qreal y) const
{
    return std::max<qsizetype>(0, std::ranges::upper_bound(m_rows, y, {}, &Row::top) - m_rows.begin() - 1);
}

qsizetype ArticleColumn::showPassage(qsizetype passage)
{
    const qsizetype open = m_openFolds.size();
    for (qsizetype fold = m_article.passages[passage].fold; fold >= 0; fold = m_article.passages[fold].fold)
        m_openFolds.insert(fold);
    if (m_openFolds.size() != open)
        rebuildRows();
    return std::ranges::find_if(m_rows, [&](const Row& row) { return row.passage == passage && !row.isNote; }) -
           m_rows.begin();
}

PassageBox& ArticleColumn::box(qsizetype index)
{
    Row& own = m_rows[size_t(index)];
    if (!own.box) {
        const PassageBox::Setting setting{index > 0 ? &m_article.passages[row(index - 1).passage] : nullptr, m_width,
                                          own.isNote, index > 0 && row(index - 1).isNote,
                                          m_openFolds.contains(own.passage)};
        own.box = std::make_unique<PassageBox>(m_article.passages[own.passage], setting, m_style, m_objects);
        own.height = own.box->height();
    }
    return *own.box;
}

void ArticleColumn::continueFrom(ArticleColumn& earlier)
{
    m_width = earlier.m_width;
    m_rows = std::move(earlier.m_rows);
    m_openFolds.removeIf([&](qsizetype fold) { return fold < earlier.m_article.passages.size(); });
    m_openFolds += earlier.m_openFolds;
    m_openNotes = earlier.m_openNotes;
    rebuildRows();
}

void ArticleColumn::reset(qreal width)
{
    m_width = width;
    for (Row& each : m_rows) {
        each.box.reset();
        each.height = PassageBox::guessHeight(m_article.passages[each.passage], m_style, width);
    }
    restack();
}

void ArticleColumn::layOutAround(qsizetype index, qreal above, qreal below)
{
    constexpr qsizetype spareRows = 10;
    qsizetype end = index;
    for (; end < count() && below > 0; ++end)
        below -= box(end).height();
    qsizetype first = index;
    for (; first > 0 && above > 0; --first)
        above -= box(first - 1).height();
    for (qsizetype each = 0; each < count(); ++each) {
        if (each < first - spareRows || each >= end + spareRows)
            m_rows[size_t(each)].box.reset();
    }
    restack();
}

void ArticleColumn::restack()
{
    qreal top = 0;
    for (Row& each : m_rows) {
        each.top = top;
        top += each.height;
    }
}

void ArticleColumn::forgetRowsWith(qsizetype picture)
{
    for (Row& each : m_rows) {
        if (each.box && each.box->text().holds(picture))
            each.box.reset();
    }
}

void ArticleColumn::toggleFold(qsizetype summary)
{
    if (!m_openFolds.remove(summary))
        m_openFolds.insert(summary);
    rebuildRows();
}

qsizetype ArticleColumn::toggleNote(const feed::Link& mark)
{
    const bool opens = m_openNotes.remove(mark.passage, mark.target) == 0;
    if (opens)
        m_openNotes.insert(mark.passage, mark.target);
    rebuildRows();
    return opens ? showPassage(mark.passage) + 1 : -1;
}

} // namespace latchkey::gui
