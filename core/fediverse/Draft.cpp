#include "core/fediverse/Draft.h"

#include "core/base/Tr.h"
#include "core/fediverse/Post.h"
#include "core/library/SearchWords.h"

#include <QRegularExpression>
#include <QTextBoundaryFinder>

namespace latchkey::fediverse {

namespace {

const QRegularExpression& linkPattern()
{
    static const QRegularExpression pattern(uR"(\bhttps?://\S*[^\s.,:;!?'")\]])"_s);
    return pattern;
}

const QRegularExpression& handlePattern()
{
    static const QRegularExpression pattern(uR"((?<![\w/])(@[\w.-]+)@[\w.:-]*\w)"_s);
    return pattern;
}

} // namespace

qint64 LengthRule::lengthOf(const Draft& draft) const
{
    const QString counted =
        draft.warning +
        QString(draft.text).replace(linkPattern(), QString(perLink, u'x')).replace(handlePattern(), uR"(\1)"_s);
    QTextBoundaryFinder characters(QTextBoundaryFinder::Grapheme, counted);
    qint64 length = 0;
    while (characters.toNextBoundary() >= 0)
        ++length;
    return length;
}

bool couldBeRenderingOf(const QString& html, const QString& text)
{
    const QString words = QString(text).remove(linkPattern()).remove(handlePattern());
    return library::searchWords(words).isEmpty() ||
           library::matchesSearch(library::searchWords(plainText(html)), words);
}

} // namespace latchkey::fediverse
