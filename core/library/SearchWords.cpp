#include "core/library/SearchWords.h"

#include <QHash>
#include <QStringList>

namespace latchkey::library {

bool isUnspaced(QChar c)
{
    constexpr std::array scripts{QChar::Script_Han,  QChar::Script_Hiragana, QChar::Script_Katakana,
                                 QChar::Script_Thai, QChar::Script_Lao,      QChar::Script_Khmer};
    return c == u'ー' || std::find(scripts.begin(), scripts.end(), c.script()) != scripts.end();
}

namespace {

/// Letters that Unicode does not take apart into a plain one and an accent.
QString plainSpelling(QChar lower)
{
    static const QHash<QChar, QString> spellings{{u'ß', "ss"}, {u'æ', "ae"}, {u'œ', "oe"}, {u'ø', "o"},
                                                 {u'ł', "l"},  {u'đ', "d"},  {u'ı', "i"}};
    return spellings.value(lower, lower);
}

/// One character at a time, since most of any text needs none of this and Qt would go through all of it twice.
const QString& decomposed(char32_t character)
{
    thread_local QHash<char32_t, QString> known;
    QString& parts = known[character];
    if (parts.isEmpty()) {
        parts = QStringView(QChar::fromUcs4(character)).toString().normalized(QString::NormalizationForm_KD);
        parts.removeIf([](QChar c) { return c.isMark() || c.category() == QChar::Other_Format; });
    }
    return parts;
}

class WordWriter {
public:
    explicit WordWriter(qsizetype expected) { m_words.reserve(expected + 2); }

    /// Without a branch on what a character is, which would be guessed wrongly at each end of each word.
    void takeAscii(QStringView ascii)
    {
        qsizetype size = m_words.size();
        m_words.resize(size + ascii.size() + 2);
        QChar* words = m_words.data();
        bool isInWord = m_run == Run::Spaced;
        for (const QChar c : ascii) {
            const char16_t lower = c.unicode() | 0x20;
            const bool isLetter = int(unsigned(lower - u'a') < 26) + int(unsigned(c.unicode() - u'0') < 10) != 0;
            words[size] = u' ';
            size += int(isLetter) & int(!isInWord);
            words[size] = lower;
            size += int(isLetter);
            isInWord = isLetter;
        }
        m_words.resize(size);
        m_run = isInWord ? Run::Spaced : Run::None;
    }

    void take(QChar c)
    {
        if (c.unicode() < 0x80) {
            takeAscii({&c, 1});
        } else if (!c.isLetterOrNumber() && !c.isSurrogate()) {
            m_run = Run::None;
        } else if (isUnspaced(c)) {
            if (std::exchange(m_run, Run::Unspaced) == Run::Unspaced)
                m_words += c;
            m_words.append(u' ').append(c);
        } else {
            // An emoji is a word of its own.
            m_run = c.isHighSurrogate() ? Run::None : m_run;
            continueWord();
            m_words += plainSpelling(c.toCaseFolded());
            m_run = c.isLowSurrogate() ? Run::None : m_run;
        }
    }

    QString words() const { return m_words; }

private:
    enum class Run { None, Spaced, Unspaced };

    void continueWord()
    {
        if (std::exchange(m_run, Run::Spaced) != Run::Spaced)
            m_words += u' ';
    }

    Run m_run = Run::None;
    QString m_words;
};

} // namespace

QString searchWords(const QString& text)
{
    WordWriter writer(text.size());
    for (qsizetype at = 0; at < text.size(); ++at) {
        const QChar c = text[at];
        if (c.unicode() < 0x80) {
            const auto* end =
                std::find_if(text.begin() + at, text.end(), [](QChar each) { return each.unicode() >= 0x80; });
            writer.takeAscii({text.begin() + at, end});
            at = end - text.begin() - 1;
            continue;
        }
        const bool isPair = c.isHighSurrogate() && at + 1 < text.size() && text[at + 1].isLowSurrogate();
        for (const QChar part : decomposed(isPair ? QChar::surrogateToUcs4(c, text[++at]) : c.unicode()))
            writer.take(part);
    }
    return writer.words();
}

bool matchesSearch(const QString& words, const QString& typed)
{
    const QStringList wanted = searchWords(typed).split(u' ', Qt::SkipEmptyParts);
    return !wanted.isEmpty() &&
           std::all_of(wanted.begin(), wanted.end(), [&](const QString& word) { return words.contains(u' ' + word); });
}

} // namespace latchkey::library
