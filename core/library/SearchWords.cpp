#include "core/library/SearchWords.h"

#include <QHash>
#include <QStringList>

namespace latchkey::library {

namespace {

bool isUnspaced(QChar c)
{
    constexpr std::array scripts{QChar::Script_Han,  QChar::Script_Hiragana, QChar::Script_Katakana,
                                 QChar::Script_Thai, QChar::Script_Lao,      QChar::Script_Khmer};
    return c == u'ー' || std::find(scripts.begin(), scripts.end(), c.script()) != scripts.end();
}

/// Letters that Unicode does not take apart into a plain one and an accent.
QString plainSpelling(QChar lower)
{
    static const QHash<QChar, QString> spellings{{u'ß', "ss"}, {u'æ', "ae"}, {u'œ', "oe"}, {u'ø', "o"},
                                                 {u'ł', "l"},  {u'đ', "d"},  {u'ı', "i"}};
    return spellings.value(lower, lower);
}

} // namespace

QString searchWords(const QString& text)
{
    enum class Run { None, Spaced, Unspaced } run = Run::None;
    QString words;
    words.reserve(text.size() + 1);
    const auto continueWord = [&] {
        if (std::exchange(run, Run::Spaced) != Run::Spaced)
            words += u' ';
    };
    for (const QChar c : text.normalized(QString::NormalizationForm_KD)) {
        if (c.unicode() < 0x80 && c.isLetterOrNumber()) {
            continueWord();
            words += QChar(c.unicode() | 0x20);
        } else if (c.unicode() >= 0x80 && (c.isMark() || c.category() == QChar::Other_Format)) {
            continue;
        } else if (!c.isLetterOrNumber() && !c.isSurrogate()) {
            run = Run::None;
        } else if (isUnspaced(c)) {
            if (std::exchange(run, Run::Unspaced) == Run::Unspaced)
                words += c;
            words += u' ';
            words += c;
        } else {
            // An emoji is a word of its own.
            run = c.isHighSurrogate() ? Run::None : run;
            continueWord();
            words += plainSpelling(c.toCaseFolded());
            run = c.isLowSurrogate() ? Run::None : run;
        }
    }
    return words;
}

bool matchesSearch(const QString& words, const QString& typed)
{
    const QStringList wanted = searchWords(typed).split(u' ', Qt::SkipEmptyParts);
    return !wanted.isEmpty() &&
           std::all_of(wanted.begin(), wanted.end(), [&](const QString& word) { return words.contains(u' ' + word); });
}

} // namespace latchkey::library
