#include "core/library/Phrases.h"

#include "core/base/Tr.h"
#include "core/library/SearchWords.h"

namespace latchkey::library {

QStringList phrasesIn(const QString& typed)
{
    static const QRegularExpression quote(u"[\"“”„«»「」]"_s);
    const QStringList parts = typed.split(quote);
    QStringList phrases;
    for (qsizetype index = 1; index < parts.size(); index += 2) {
        const QString words = searchWords(parts[index]);
        if (!words.isEmpty())
            phrases.append(index + 1 < parts.size() && !isUnspaced(words.back()) ? words + u' ' : words);
    }
    return phrases;
}

bool hasPhrases(const QString& words, const QStringList& phrases)
{
    const QString whole = words + u' ';
    return std::ranges::all_of(phrases, [&](const QString& phrase) { return whole.contains(phrase); });
}

std::optional<feed::Cue> firstHit(const QList<feed::Cue>& cues, const QString& typed)
{
    constexpr qsizetype nearby = 200;
    constexpr qsizetype shownLength = 120;
    QString words;
    QList<qsizetype> offsets;
    for (const feed::Cue& cue : cues) {
        offsets.append(words.size());
        words += searchWords(cue.text);
    }
    words += u' ';

    QStringList wanted = phrasesIn(typed);
    for (const QString& word : wanted.isEmpty() ? searchWords(typed).split(u' ', Qt::SkipEmptyParts) : QStringList())
        wanted.append(u' ' + word);
    // The other words may have been found in the title.
    wanted.removeIf([&](const QString& each) { return !words.contains(each); });
    if (wanted.isEmpty())
        return std::nullopt;
    const QString longest = std::ranges::max(wanted, {}, &QString::size);
    qsizetype found = words.indexOf(longest);
    for (qsizetype at = found; at >= 0; at = words.indexOf(longest, at + 1)) {
        const QStringView around = QStringView(words).mid(std::max<qsizetype>(0, at - nearby), 2 * nearby);
        if (std::ranges::all_of(wanted, [&](const QString& each) { return around.contains(each); })) {
            found = at;
            break;
        }
    }
    qsizetype index = std::ranges::upper_bound(offsets, found) - offsets.begin() - 1;
    feed::Cue hit = cues[index];
    while (hit.text.size() < shownLength && ++index < cues.size())
        hit.text += u' ' + cues[index].text;
    return hit;
}

} // namespace latchkey::library
