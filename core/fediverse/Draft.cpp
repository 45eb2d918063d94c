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
    // A server shortens links and handles, and may turn short codes and smileys into pictures.
    static const QRegularExpression shortCode(uR"(:\w+:)"_s);
    const auto wordsIn = [](const QString& plain) {
        QStringList words = library::searchWords(plain).split(u' ', Qt::SkipEmptyParts);
        words.removeIf([](const QString& word) { return word.size() < 2 || word.front().isSurrogate(); });
        return words;
    };
    const auto hasAll = [](const QString& whole, const QStringList& words) {
        const QString searched = library::searchWords(whole);
        return std::ranges::all_of(words, [&](const QString& word) { return searched.contains(word); });
    };
    for (const QRegularExpressionMatch& link : linkPattern().globalMatch(text)) {
        if (!html.contains(QUrl(link.captured()).host(), Qt::CaseInsensitive))
            return false;
    }
    QString rendered = plainText(html);
    return hasAll(rendered, wordsIn(QString(text).remove(linkPattern()).remove(handlePattern()).remove(shortCode))) &&
           hasAll(text, wordsIn(rendered.replace(handlePattern(), uR"(\1)"_s)));
}

} // namespace latchkey::fediverse
