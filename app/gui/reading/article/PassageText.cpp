#include "app/gui/reading/article/PassageText.h"

#include "app/gui/reading/article/ArticleSearch.h"
#include "core/base/Tr.h"

#include <QAbstractTextDocumentLayout>
#include <QFontMetricsF>
#include <QPainter>
#include <QTextBlock>
#include <QTextTable>

#include <cmath>

namespace latchkey::gui {

namespace {

using feed::Span;
using Kind = feed::Paragraph::Kind;

constexpr int pieceProperty = QTextFormat::UserProperty;
constexpr qreal readingScale = 0.55;

qreal scaleOf(Kind kind)
{
    switch (kind) {
    case Kind::Heading:
        return 1.35;
    case Kind::Subheading:
        return 1.16;
    case Kind::Caption:
        return 0.85;
    default:
        return 1;
    }
}

QFont readingFont(const QTextCharFormat& format)
{
    QFont font = format.font();
    font.setPixelSize(qRound(readingScale * font.pixelSize()));
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0);
    font.setUnderline(false);
    return font;
}

bool isOnlyPictures(const feed::Paragraph& paragraph)
{
    return std::ranges::all_of(paragraph.spans,
                               [](const Span& span) { return span.picture >= 0 || span.text.trimmed().isEmpty(); });
}

template <typename Visit>
void forEachFragment(const QTextDocument& document, Visit visit)
{
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        for (auto each = block.begin(); !each.atEnd(); ++each)
            visit(block, each.fragment());
    }
}

} // namespace

PassageText::PassageText(const feed::Passage& passage, const ArticleStyle& style, InlineObjects& objects, qreal width,
                         bool isAside)
    : m_style(style), m_objects(objects), m_isAside(isAside)
{
    QTextOption option;
    option.setWrapMode(passage.cells.isEmpty() ? QTextOption::WrapAtWordBoundaryOrAnywhere : QTextOption::WordWrap);
    option.setTabStopDistance(4 * 0.6 * 0.87 * style.em());
    m_document.setLayoutEnabled(false);
    m_document.documentLayout()->registerHandler(QTextFormat::ImageObject, &objects);
    m_document.setTextWidth(width);
    m_document.setUndoRedoEnabled(false);
    m_document.setDocumentMargin(0);
    m_document.setDefaultFont(style.font);
    m_document.setDefaultTextOption(option);
    QTextCursor cursor(&m_document);
    if (passage.cells.isEmpty())
        write(cursor, passage.paragraph, width, false, 0);
    else
        writeTable(passage, width);
    m_document.setLayoutEnabled(true);
}

QTextCharFormat PassageText::formatOf(const Span& span, const feed::Paragraph& paragraph) const
{
    const Kind kind = paragraph.kind;
    const ArticleColours& colours = m_style.colours;
    const auto has = [&](Span::Style style) { return (span.styles & style) != 0; };
    const bool isMonospaced = has(Span::Monospaced) || kind == Kind::Listing;
    QFont font = isMonospaced ? QFont(u"monospace"_s) : m_style.font;
    font.setPixelSize(qRound(m_style.em() * scaleOf(kind) * (isMonospaced ? 0.87 : 1) * (has(Span::Small) ? 0.87 : 1)));
    font.setBold(has(Span::Bold) || paragraph.isHeading() || paragraph.isCard() || kind == Kind::Term ||
                 kind == Kind::Summary);
    font.setItalic(has(Span::Italic));
    font.setStrikeOut(has(Span::Struck));
    font.setUnderline(has(Span::Underlined) || (!span.link.isEmpty() && !paragraph.isCard() && !has(Span::Raised)));
    QTextCharFormat format;
    format.setFont(font);
    format.setAnchor(!span.link.isEmpty());
    format.setForeground(format.isAnchor() && !paragraph.isCard() ? colours.accent
                         : m_isAside || kind == Kind::Caption     ? colours.secondaryText
                                                                  : colours.text);
    if (has(Span::Raised) || has(Span::Lowered))
        format.setVerticalAlignment(has(Span::Raised) ? QTextCharFormat::AlignSuperScript
                                                      : QTextCharFormat::AlignSubScript);
    if (has(Span::Marked) || (has(Span::Monospaced) && kind != Kind::Listing))
        format.setBackground(has(Span::Marked) ? colours.mark : colours.sunken);
    if (!span.hoverText.isEmpty() && span.link.isEmpty())
        format.setUnderlineStyle(QTextCharFormat::DotLine);
    if (!span.reading.isEmpty()) {
        const qreal lack = QFontMetricsF(readingFont(format)).horizontalAdvance(span.reading) -
                           QFontMetricsF(font).horizontalAdvance(span.text);
        format.setFontLetterSpacingType(QFont::AbsoluteSpacing);
        format.setFontLetterSpacing(std::max(0.0, lack) / qreal(span.text.size()));
    }
    return format;
}

void PassageText::write(QTextCursor& cursor, const feed::Paragraph& paragraph, qreal room, bool isInCell, int styles)
{
    const bool hasReadings =
        std::ranges::any_of(paragraph.spans, [](const Span& span) { return !span.reading.isEmpty(); });
    const bool isPictures = isOnlyPictures(paragraph);
    const bool isCentred = !isInCell && !m_isAside && (paragraph.kind == Kind::Caption || isPictures);
    QTextBlockFormat block;
    block.setLayoutDirection(paragraph.isRightToLeft ? Qt::RightToLeft : Qt::LeftToRight);
    block.setAlignment(paragraph.alignment ? paragraph.alignment | Qt::AlignAbsolute
                       : isCentred         ? Qt::AlignHCenter
                                           : Qt::AlignLeading);
    block.setLineHeight(m_style.em() * (hasReadings                                 ? 0.7
                                        : paragraph.kind == Kind::Text && !isInCell ? 0.32
                                                                                    : 0.15),
                        QTextBlockFormat::LineDistanceHeight);
    block.setNonBreakableLines(paragraph.kind == Kind::Listing);
    cursor.setBlockFormat(block);
    m_headroom = hasReadings ? std::round(readingScale * m_style.em()) : m_headroom;
    for (Span span : paragraph.spans) {
        span.styles |= styles;
        QTextCharFormat format = formatOf(span, paragraph);
        format.setProperty(pieceProperty, m_pieces.size());
        if (span.picture >= 0 || span.formula)
            m_objects.insert(cursor, span, format, room, !isInCell && !isPictures);
        else
            cursor.insertText(span.text, format);
        m_pieces.append({span, paragraph.kind, room});
    }
}

void PassageText::writeTable(const feed::Passage& passage, qreal width)
{
    const qreal padding = std::round(0.45 * m_style.em());
    int rows = 0;
    int columns = 0;
    for (const feed::Cell& cell : passage.cells) {
        rows = std::max(rows, cell.row + cell.rowSpan);
        columns = std::max(columns, cell.column + cell.columnSpan);
    }
    QTextTableFormat format;
    format.setBorderCollapse(true);
    format.setBorder(1);
    format.setBorderBrush(m_style.colours.line);
    format.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
    format.setMargin(1);
    format.setCellPadding(padding);
    format.setAlignment(passage.paragraph.isRightToLeft ? Qt::AlignRight : Qt::AlignLeft);
    QTextTable* table = QTextCursor(&m_document).insertTable(rows, columns, format);
    for (const feed::Cell& cell : passage.cells) {
        const int column = passage.paragraph.isRightToLeft ? columns - cell.column - cell.columnSpan : cell.column;
        if (cell.rowSpan > 1 || cell.columnSpan > 1)
            table->mergeCells(cell.row, column, cell.rowSpan, cell.columnSpan);
        QTextTableCell place = table->cellAt(cell.row, column);
        QTextTableCellFormat look = place.format().toTableCellFormat();
        look.setBorder(1);
        look.setBorderStyle(QTextFrameFormat::BorderStyle_Solid);
        look.setBorderBrush(m_style.colours.line);
        if (cell.isHeading)
            look.setBackground(m_style.colours.sunken);
        place.setFormat(look);
        QTextCursor cursor = place.firstCursorPosition();
        const qreal room = std::max(4 * m_style.em(), (width - 4) * cell.columnSpan / columns - 2 * padding - 2);
        for (const feed::Paragraph& paragraph : cell.paragraphs) {
            if (&paragraph != &cell.paragraphs.first())
                cursor.insertBlock();
            write(cursor, paragraph, room, true, Span::Small | (cell.isHeading ? Span::Bold : 0));
        }
    }
}

QSizeF PassageText::size() const
{
    const QSizeF size = m_document.size();
    return {size.width(), std::ceil(size.height() + m_headroom)};
}

qreal PassageText::baseline() const
{
    const QTextLayout* first = m_document.begin().layout();
    const qreal usual = QFontMetricsF(m_style.font).ascent();
    return m_headroom +
           (first->lineCount() > 0 ? std::clamp(first->lineAt(0).ascent(), 0.8 * usual, 2.5 * usual) : usual);
}

bool PassageText::holds(qsizetype picture) const
{
    return std::ranges::any_of(m_pieces, [&](const Piece& piece) { return piece.span.picture == picture; });
}

const PassageText::Piece* PassageText::pieceAt(QPointF point) const
{
    const QTextFormat format = m_document.documentLayout()->formatAt(point - QPointF(0, m_headroom));
    return format.hasProperty(pieceProperty) ? &m_pieces[format.property(pieceProperty).toLongLong()] : nullptr;
}

int PassageText::positionAt(QPointF point) const
{
    return std::clamp(m_document.documentLayout()->hitTest(point - QPointF(0, m_headroom), Qt::FuzzyHit), 0, end());
}

QRectF PassageText::caretAt(int position) const
{
    const QTextBlock block = m_document.findBlock(position);
    const QPointF corner = m_document.documentLayout()->blockBoundingRect(block).topLeft() + QPointF(0, m_headroom);
    const QTextLine line =
        block.isValid() ? block.layout()->lineForTextPosition(position - block.position()) : QTextLine();
    if (!line.isValid())
        return {corner, QSizeF(1, m_style.em())};
    return {corner + QPointF(line.cursorToX(position - block.position()), line.y()), QSizeF(1, line.height())};
}

std::pair<int, int> PassageText::wordAt(int position) const
{
    QTextCursor cursor(&m_document);
    cursor.setPosition(position);
    cursor.select(QTextCursor::WordUnderCursor);
    return {cursor.selectionStart(), cursor.selectionEnd()};
}

QList<int> PassageText::find(const QString& words) const
{
    QList<int> positions;
    const QString all = words.isEmpty() ? QString() : asTyped(m_document.toRawText());
    for (qsizetype at = 0; !words.isEmpty() && (at = all.indexOf(words, at, Qt::CaseInsensitive)) >= 0;
         at += words.size())
        positions.append(int(at));
    return positions;
}

QString PassageText::text(const feed::Article& article, int from, int to) const
{
    QString text;
    forEachFragment(m_document, [&](const QTextBlock& block, const QTextFragment& fragment) {
        const int start = std::max(from, fragment.position());
        const int stop = std::min(to, fragment.position() + fragment.length());
        if (start >= stop || !fragment.charFormat().hasProperty(pieceProperty))
            return;
        if (!text.isEmpty() && fragment.position() == block.position())
            text += u'\t';
        Span span = m_pieces[fragment.charFormat().property(pieceProperty).toLongLong()].span;
        span.text = fragment.text().sliced(start - fragment.position(), stop - start);
        text += article.textOf(span);
    });
    return text;
}

void PassageText::paint(QPainter& painter, const QRectF& exposed, const QList<Highlight>& highlights) const
{
    QAbstractTextDocumentLayout::PaintContext context;
    context.clip = exposed.translated(0, -m_headroom);
    for (const auto& [from, to, isSelection] : highlights) {
        QAbstractTextDocumentLayout::Selection selection{QTextCursor(&m_document), {}};
        selection.cursor.setPosition(std::min(from, end()));
        selection.cursor.setPosition(std::min(to, end()), QTextCursor::KeepAnchor);
        selection.format.setBackground(isSelection ? m_style.colours.accent : m_style.colours.mark);
        if (isSelection)
            selection.format.setForeground(m_style.colours.accentText);
        context.selections.append(selection);
    }
    painter.save();
    painter.translate(0, m_headroom);
    m_document.documentLayout()->draw(&painter, context);
    painter.restore();
    if (m_headroom > 0)
        paintReadings(painter);
}

void PassageText::paintReadings(QPainter& painter) const
{
    forEachFragment(m_document, [&](const QTextBlock& block, const QTextFragment& fragment) {
        const QTextCharFormat format = fragment.charFormat();
        const QString reading = m_pieces.value(format.property(pieceProperty).toLongLong()).span.reading;
        if (reading.isEmpty())
            return;
        const int offset = fragment.position() - block.position();
        const QTextLine line = block.layout()->lineForTextPosition(offset);
        const QRectF start = caretAt(fragment.position());
        const qreal width = line.cursorToX(std::min(offset + fragment.length(), line.textStart() + line.textLength())) -
                            line.cursorToX(offset) - format.fontLetterSpacing();
        painter.setFont(readingFont(format));
        painter.setPen(format.foreground().color());
        const qreal x = start.x() + (width - QFontMetricsF(painter.font()).horizontalAdvance(reading)) / 2;
        painter.drawText(QPointF(std::max(0.0, x), start.y() + line.ascent() - 1.02 * format.font().pixelSize()),
                         reading);
    });
}

} // namespace latchkey::gui
