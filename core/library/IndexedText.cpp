#include "core/library/IndexedText.h"

#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/feed/timed/Transcript.h"
#include "core/library/SearchWords.h"

#include <bitset>

namespace latchkey::library {

namespace {

/// What each word of this part begins with. The tokeniser takes anything beyond ASCII for a letter.
QChar letterOf(qint64 part)
{
    return {char16_t(0x100 + part)};
}

/// Each first letter is indexed as a word too, since gathering all that begins with one is slow.
QString initialsOf(const QString& words)
{
    std::bitset<0x10000> isSeen;
    QString initials;
    bool isFirst = false;
    for (const QChar c : words) {
        // One branch, which is seldom taken.
        if ((int(isFirst) & int(!isSeen[c.unicode()])) != 0 && !c.isSurrogate()) {
            isSeen.set(c.unicode());
            initials.append(u' ').append(c);
        }
        isFirst = c == u' ';
    }
    return initials;
}

} // namespace

QString IndexedText::words() const
{
    QString text = QString::fromUtf8(plain) + u' ' + feed::skimUntidily(html, html.size());
    if (!transcript.isEmpty()) {
        if (const auto cues = feed::parseTranscript(transcript)) {
            for (const feed::Cue& cue : *cues)
                text += u' ' + cue.text;
        }
    }
    return searchWords(text);
}

QByteArray IndexedText::tokens(qint64 part) const
{
    QString words = this->words();
    words += initialsOf(words);
    QString marked(words.size() + words.count(u' '), letterOf(part));
    QChar* next = marked.data();
    for (const QChar c : std::as_const(words)) {
        *next = c;
        next += c == u' ' ? 2 : 1;
    }
    return marked.toUtf8();
}

QString matchExpression(const QStringList& words, qint64 part)
{
    // Only letters and digits reach the index's query language, in quotes, so nothing that is typed is syntax.
    QString expression;
    for (const QString& word : words)
        expression += u"\""_s + letterOf(part) + word + (word.size() == 1 ? u"\" "_s : u"\"* "_s);
    return expression;
}

} // namespace latchkey::library
