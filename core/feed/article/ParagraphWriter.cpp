#include "core/feed/article/ParagraphWriter.h"

#include "core/base/Tr.h"
#include "core/feed/Duration.h"

#include <QRegularExpression>

#include <utility>

namespace latchkey::feed {

namespace {

constexpr qsizetype longestPiece = 4000;

bool looksTheSame(const Span& a, const Span& b)
{
    const auto isPlain = [](const Span& span) { return span.picture < 0 && !span.formula && span.reading.isEmpty(); };
    return isPlain(a) && isPlain(b) && a.styles == b.styles && a.link == b.link && a.hoverText == b.hoverText;
}

/// After a line, a sentence or a word, whichever is to be had.
qsizetype cutIn(QStringView text)
{
    const QStringView reach = text.left(longestPiece / 2);
    for (const QString& end : {u"\u2028"_s, u". "_s, u"。"_s, u" "_s}) {
        if (const qsizetype at = reach.indexOf(end); at >= 0)
            return at + end.size();
    }
    return reach.size() < text.size() && text[reach.size()].isLowSurrogate() ? reach.size() + 1 : reach.size();
}

} // namespace

void ParagraphWriter::addText(const Span& look, const QString& text, bool keepsSpaces)
{
    QString shown;
    shown.reserve(text.size());
    bool followsSpace = isEmpty() || isAtLineStart() || m_spans.last().text.endsWith(u' ');
    for (const QChar c : text) {
        const bool isSpace = c == u' ' || c == u'\n' || c == u'\t' || c == u'\r' || c == QChar::ParagraphSeparator;
        // Qt's text engine marks its own structure with the last two.
        if (c == QChar::ObjectReplacementCharacter || c == u'\xfdd0' || c == u'\xfdd1' || (keepsSpaces && c == u'\r'))
            continue;
        if (keepsSpaces)
            shown += isSpace && c != u' ' && c != u'\t' ? QChar(QChar::LineSeparator) : c;
        else if (!isSpace || !followsSpace)
            shown += isSpace ? QChar(u' ') : c;
        followsSpace = isSpace;
    }
    m_episodeSeconds > 0 && look.link.isEmpty() ? appendWithTimeLinks(look, shown) : append(look, shown);
}

void ParagraphWriter::appendWithTimeLinks(const Span& look, const QString& text)
{
    static const QRegularExpression time(uR"((?<![\w:./])(?:\d{1,2}:)?\d{1,3}:[0-5]\d(?![\w:]| ?[ap]\.?m\b))"_s,
                                         QRegularExpression::CaseInsensitiveOption);
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : time.globalMatch(text)) {
        if (const auto seconds = parseDuration(match.captured()); seconds && *seconds < m_episodeSeconds) {
            append(look, text.sliced(copied, match.capturedStart() - copied));
            append({.styles = look.styles, .link = timeLink + QString::number(*seconds)}, match.captured());
            copied = match.capturedEnd();
        }
    }
    append(look, text.sliced(copied));
}

void ParagraphWriter::append(const Span& look, const QString& text)
{
    if (text.isEmpty())
        return;
    if (isEmpty() || !looksTheSame(m_spans.last(), look))
        m_spans.append(look);
    m_spans.last().text += text;
}

void ParagraphWriter::addObject(Span object)
{
    object.text = QChar::ObjectReplacementCharacter;
    m_spans.append(std::move(object));
}

void ParagraphWriter::addLineBreak(const Span& look)
{
    trimEnd(u" ");
    if (!isEmpty())
        append(look, QChar(QChar::LineSeparator));
}

bool ParagraphWriter::isAtLineStart() const
{
    return !isEmpty() && m_spans.last().text.endsWith(QChar::LineSeparator);
}

void ParagraphWriter::trimEnd(QStringView characters)
{
    while (!isEmpty() && characters.contains(m_spans.last().text.back())) {
        m_spans.last().text.chop(1);
        if (m_spans.last().text.isEmpty())
            m_spans.removeLast();
    }
}

QList<QList<Span>> ParagraphWriter::take()
{
    // Newsletters pad with the invisible ones.
    trimEnd(u" \t\u2028\u00a0\u200b\u200c\u034f\u00ad\ufeff");
    QList<QList<Span>> pieces;
    qsizetype length = longestPiece + 1;
    for (const Span& span : std::exchange(m_spans, {})) {
        for (QStringView rest = span.text; !rest.isEmpty();) {
            if (length > longestPiece) {
                pieces.emplaceBack();
                length = 0;
            }
            const qsizetype room = longestPiece - length;
            const qsizetype taken = rest.size() <= room ? rest.size() : room + cutIn(rest.sliced(room));
            Span& part = pieces.last().emplaceBack(span);
            part.text = rest.first(taken).toString();
            // An object costs as much to lay out as many letters do.
            length += span.picture >= 0 || span.formula ? 20 : taken;
            if (length > longestPiece && part.text.endsWith(QChar::LineSeparator))
                part.text.chop(1);
            rest = rest.sliced(taken);
        }
    }
    return pieces;
}

bool startsRightToLeft(const QList<Span>& spans)
{
    for (const Span& span : spans) {
        for (const QChar c : span.text) {
            const QChar::Direction direction = c.direction();
            if (direction == QChar::DirL || direction == QChar::DirR || direction == QChar::DirAL)
                return direction != QChar::DirL;
        }
    }
    return false;
}

} // namespace latchkey::feed
