#include "app/gui/library/ProblemsView.h"

#include "app/gui/Formats.h"

namespace latchkey::gui {

ProblemsView::ProblemsView(library::Library& library, Selection& selection) : m_library(library), m_selection(selection)
{
    connect(&selection, &Selection::pageChanged, this, &ProblemsView::reload);
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.problems || changes.everything)
            reload();
    });
}

void ProblemsView::clear()
{
    m_library.post([](library::Tables& tables) { tables.problems.clear(); });
}

void ProblemsView::reload()
{
    if (m_selection.page() != Selection::ProblemsPage)
        return;
    QList<QVariantList> rows;
    for (const library::Problem& problem :
         m_library.read([](const library::Tables& tables) { return tables.problems.recent(); }))
        rows.append({int(problem.feed), joinDetails({problem.feedTitle, problem.subject}),
                     QLocale().toString(problem.time.toLocalTime(), QLocale::ShortFormat), problem.message});
    m_problems.assign(rows);
}

} // namespace latchkey::gui
