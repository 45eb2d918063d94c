#pragma once

#include "app/gui/reading/article/PassageBox.h"

#include <vector>

namespace latchkey::gui {

/// An article's rows from top to bottom. Only those near the screen are laid out, and the others' heights are guessed.
class ArticleColumn {
public:
    struct Row {
        qsizetype passage = 0;
        bool isNote = false;
        qreal top = 0;
        qreal height = 0;
        std::unique_ptr<PassageBox> box;
    };

    ArticleColumn(const feed::Article& article, const ArticleStyle& style, InlineObjects& objects);

    qsizetype count() const { return std::ssize(m_rows); }
    const Row& row(qsizetype index) const { return m_rows[size_t(index)]; }
    qreal height() const { return m_rows.empty() ? 0 : m_rows.back().top + m_rows.back().height; }
    qsizetype rowAt(qreal y) const;
    /// Opens the folds that it is in.
    qsizetype showPassage(qsizetype passage);
    /// Lays it out if need be, which moves the rows below once `restack` is called.
    PassageBox& box(qsizetype index);

    /// Takes over the width, the heights and what is open from a column of this article's beginning.
    void continueFrom(ArticleColumn& earlier);
    /// Everything is laid out anew, for this width and the present style.
    void reset(qreal width);
    /// Lays out from `above` over the row's top to `below` under it, and forgets what is far from there.
    void layOutAround(qsizetype index, qreal above, qreal below);
    void restack();
    void forgetRowsWith(qsizetype picture);

    void toggleFold(qsizetype summary);
    /// Returns the first row of the note, or -1 if this has closed it.
    qsizetype toggleNote(const feed::Link& mark);

private:
    void rebuildRows();

    const feed::Article& m_article;
    const ArticleStyle& m_style;
    InlineObjects& m_objects;
    qreal m_width = 0;
    std::vector<Row> m_rows;
    QSet<qsizetype> m_openFolds;
    /// The targets of the open notes, by the passage of their marks.
    QMultiMap<qsizetype, QString> m_openNotes;
};

} // namespace latchkey::gui
