#include "core/feed/article/Article.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

namespace latchkey::feed {

QString Picture::inWords() const
{
    const QString words = description.simplified().left(1000);
    return words.isEmpty() ? Tr::tr("Picture") : Tr::tr("Picture: %1").arg(words);
}

QString Paragraph::characters() const
{
    QString all;
    for (const Span& span : spans)
        all += span.text;
    return all;
}

QList<Paragraph> Passage::paragraphs() const
{
    QList<Paragraph> all;
    for (const Cell& cell : cells)
        all += cell.paragraphs;
    return cells.isEmpty() ? QList{paragraph} : all;
}

QString Article::textOf(const Span& span, bool isSpoken) const
{
    static const QRegularExpression isolates(u"[\u2066-\u2069]"_s);
    if (span.picture >= 0)
        return isSpoken ? pictures[span.picture].inWords() : pictures[span.picture].description;
    if (span.formula)
        return span.formula->toText();
    return QString(span.text).replace(QChar::LineSeparator, u'\n').remove(isolates);
}

QString Article::textOf(const Passage& passage, bool isSpoken) const
{
    QString text = passage.marker.isEmpty() ? QString() : passage.marker + u' ';
    for (const Span& span : passage.paragraph.spans)
        text += textOf(span, isSpoken);
    for (const Cell& cell : passage.cells) {
        if (&cell != &passage.cells.first())
            text += cell.row == std::prev(&cell)->row ? u'\t' : u'\n';
        for (const Paragraph& paragraph : cell.paragraphs) {
            if (&paragraph != &cell.paragraphs.first())
                text += u' ';
            for (const Span& span : paragraph.spans)
                text += textOf(span, isSpoken);
        }
    }
    return text;
}

QString Article::spokenText() const
{
    QStringList texts;
    for (const Passage& passage : passages)
        texts.append(textOf(passage, true));
    return texts.join(u'\n');
}

QList<Link> Article::links() const
{
    QList<Link> found;
    for (qsizetype index = 0; index < passages.size(); ++index) {
        for (const Paragraph& paragraph : passages[index].paragraphs()) {
            QString previous;
            for (const Span& span : paragraph.spans) {
                if (!span.link.isEmpty() && span.link == previous)
                    found.last().words += textOf(span);
                else if (!span.link.isEmpty())
                    found.append({textOf(span), span.link, index, paragraph.kind});
                previous = span.link;
            }
        }
    }
    return found;
}

bool Article::isFootnote(const Link& link) const
{
    static const QRegularExpression mark(
        uR"(^[\s[(]*(\d{1,3}|[a-z]|[ivx]{1,5}|[*†‡§¹²³⁰⁴-⁹]+|(note|fn) ?\d+)[\s\])]*$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const auto place = places.constFind(link.target);
    return place != places.cend() && place->first > link.passage && link.words.contains(mark) &&
           !passages[place->first].paragraph.isHeading();
}

} // namespace latchkey::feed
