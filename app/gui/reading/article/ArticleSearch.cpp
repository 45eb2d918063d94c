#include "app/gui/reading/article/ArticleSearch.h"

#include <algorithm>

namespace latchkey::gui {

QString asTyped(QString text)
{
    for (QChar& c : text)
        c = c == u'’' || c == u'‘'   ? QChar(u'\'')
            : c == u'“' || c == u'”' ? QChar(u'"')
            : c == QChar::Nbsp       ? QChar(u' ')
                                     : c;
    return text;
}

void ArticleSearch::start(const feed::Article& article, const QString& words, qsizetype fromPassage)
{
    m_words = asTyped(words);
    m_matches.clear();
    for (qsizetype passage = 0; passage < article.passages.size() && !words.isEmpty(); ++passage) {
        qsizetype number = 0;
        for (const feed::Paragraph& paragraph : article.passages[passage].paragraphs()) {
            const QString text = asTyped(paragraph.characters());
            for (qsizetype at = 0; (at = text.indexOf(m_words, at, Qt::CaseInsensitive)) >= 0; at += words.size())
                m_matches.append({passage, number++});
        }
    }
    m_index = std::ranges::lower_bound(m_matches, fromPassage, {}, &Match::passage) - m_matches.begin();
    step(0);
}

void ArticleSearch::step(int steps)
{
    m_index = m_matches.isEmpty() ? 0 : (m_index + steps + count()) % count();
}

} // namespace latchkey::gui
