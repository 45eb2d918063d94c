#pragma once

#include "core/feed/article/Article.h"

namespace latchkey::gui {

/// With the plain quotes and spaces that a keyboard has, each in the place of its typeset one.
QString asTyped(QString text);

/// The places where some words stand in an article, folded parts included.
class ArticleSearch {
public:
    struct Match {
        qsizetype passage = 0;
        /// Among those of its passage.
        qsizetype number = 0;
    };

    /// The first at or after that passage becomes the current one.
    void start(const feed::Article& article, const QString& words, qsizetype fromPassage);
    /// Goes round at the ends.
    void step(int steps);

    const QString& words() const { return m_words; }
    qsizetype count() const { return m_matches.size(); }
    qsizetype index() const { return m_index; }
    Match current() const { return m_matches[m_index]; }

private:
    QString m_words;
    QList<Match> m_matches;
    qsizetype m_index = 0;
};

} // namespace latchkey::gui
