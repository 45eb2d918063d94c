#include "app/gui/reading/article/PassageBox.h"

#include "core/base/Tr.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QUrl>

#include <cmath>

namespace latchkey::gui {

namespace {

using feed::Passage;
using Indent = Passage::Indent;
using BoxKind = feed::Paragraph::Kind;

constexpr qreal cornerRadius = 8;
constexpr qreal scrollBarRoom = 10;
constexpr qreal notePadding = 0.7;

/// In ems, as the gaps are.
qreal widthOf(Indent indent)
{
    return indent == Indent::List ? 1.9 : 1.2;
}

qreal gapAbove(const Passage& passage, const Passage* above)
{
    if (!above)
        return 0;
    const BoxKind kind = passage.paragraph.kind;
    if (passage.continues)
        return kind == BoxKind::Text && passage.cells.isEmpty() ? 0.3 : 0;
    if (passage.paragraph.isHeading())
        return 1.4;
    const bool isTight = kind == BoxKind::Caption || above->paragraph.isHeading() ||
                         above->paragraph.kind == BoxKind::Term || (passage.isInList && above->isInList);
    return isTight ? 0.5 : 1;
}

void paintTriangle(QPainter& painter, const QRectF& box, qreal degrees, const QColor& colour)
{
    const qreal half = box.width() / 2;
    painter.save();
    painter.translate(box.center());
    painter.rotate(degrees);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    painter.drawPolygon(QPolygonF{{{-0.7 * half, -half}, {half, 0}, {-0.7 * half, half}}});
    painter.restore();
}

} // namespace

PassageBox::PassageBox(const Passage& passage, const Setting& setting, const ArticleStyle& style,
                       InlineObjects& objects)
    : m_passage(passage), m_setting(setting), m_style(style), m_frame(frameFor(passage, setting, style)),
      m_window(windowIn(m_frame, passage, style)),
      m_text(passage, style, objects, m_window.width(), !setting.isNote && passage.indents.contains(Indent::Quotation))
{
    const qreal padding = m_window.top() - m_frame.top();
    m_window.setHeight(m_text.size().height());
    const qreal below = (passage.paragraph.isCard() ? 1.2 * style.em() : 0) + (isWide() ? scrollBarRoom : 0);
    m_frame.setBottom(std::ceil(m_window.bottom() + padding + below + (setting.isNote ? notePadding * style.em() : 0)));
}

QRectF PassageBox::frameFor(const Passage& passage, const Setting& setting, const ArticleStyle& style)
{
    qreal indent = setting.isNote ? notePadding + (passage.marker.isEmpty() ? 0 : widthOf(Indent::List)) : 0;
    for (const Indent each : setting.isNote ? QList<Indent>() : passage.indents)
        indent += widthOf(each);
    const qreal start = std::round(std::min(indent * style.em(), setting.width / 2));
    const qreal end = setting.isNote ? std::round(notePadding * style.em()) : 0;
    const qreal gap = !setting.isNote ? gapAbove(passage, setting.above) : setting.isBelowNote ? 0 : 0.5 + notePadding;
    return {passage.paragraph.isRightToLeft ? end : start, std::round(gap * style.em()), setting.width - start - end,
            0};
}

QRectF PassageBox::windowIn(QRectF frame, const Passage& passage, const ArticleStyle& style)
{
    const feed::Paragraph& paragraph = passage.paragraph;
    const qreal padding = paragraph.kind == BoxKind::Listing || paragraph.isCard() ? std::round(0.75 * style.em()) : 0;
    const qreal sign = std::round(style.em() * (paragraph.isCard()                   ? 3.2
                                                : paragraph.kind == BoxKind::Summary ? widthOf(Indent::Fold)
                                                                                     : 0));
    frame.adjust(padding + (paragraph.isRightToLeft ? 0 : sign), padding,
                 -padding - (paragraph.isRightToLeft ? sign : 0), padding);
    frame.setWidth(std::max(style.em(), frame.width()));
    return frame;
}

qreal PassageBox::guessHeight(const Passage& passage, const ArticleStyle& style, qreal width)
{
    const qreal lettersInLine = std::max(1.0, width / (0.52 * style.em()));
    qreal lines = passage.cells.isEmpty() ? 1 : 1.5 * (passage.cells.last().row + 1);
    for (const feed::Span& span : passage.paragraph.spans) {
        lines += passage.paragraph.kind == BoxKind::Listing ? qreal(span.text.count(QChar::LineSeparator))
                                                            : qreal(span.text.size()) / lettersInLine;
        lines += span.picture >= 0 && passage.paragraph.spans.size() == 1 ? 12 : 0;
    }
    return std::round((1.5 * lines + 0.3) * style.em());
}

const PassageText::Piece* PassageBox::pieceAt(QPointF point) const
{
    if (m_passage.paragraph.isCard() || m_passage.paragraph.kind == BoxKind::Summary) {
        const PassageText::Piece* exact = m_text.pieceAt(point - origin());
        return exact || !m_frame.contains(point) || m_text.pieces().isEmpty() ? exact : &m_text.pieces().first();
    }
    return m_window.contains(point) ? m_text.pieceAt(point - origin()) : nullptr;
}

bool PassageBox::isOnScrollBar(QPointF point) const
{
    return isWide() && point.y() >= m_window.bottom() && point.y() <= m_frame.bottom();
}

void PassageBox::scrollBy(qreal distance)
{
    m_scrolled =
        std::round(std::clamp(m_scrolled + distance, 0.0, std::max(0.0, m_text.size().width() - m_window.width())));
}

void PassageBox::scrollTo(int position)
{
    if (const qreal x = m_text.caretAt(position).x() - m_scrolled; x < 0 || x > 0.8 * m_window.width())
        scrollBy(x - m_window.width() / 3);
}

QRectF PassageBox::fromStart(qreal x, qreal y, qreal width, qreal height) const
{
    return {m_passage.paragraph.isRightToLeft ? m_setting.width - x - width : x, y, width, height};
}

void PassageBox::paint(QPainter& painter, const QRectF& exposed, const QList<PassageText::Highlight>& highlights) const
{
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    paintGround(painter);
    if (m_passage.paragraph.isCard())
        paintCard(painter);
    paintMarkers(painter);
    painter.setRenderHint(QPainter::Antialiasing, false);
    if (isWide())
        painter.setClipRect(m_window, Qt::IntersectClip);
    painter.translate(origin());
    m_text.paint(painter, exposed.translated(-origin()), highlights);
    painter.restore();
}

void PassageBox::paintGround(QPainter& painter) const
{
    const ArticleColours& colours = m_style.colours;
    const qreal em = m_style.em();
    if (m_setting.isNote) {
        const qreal top = m_setting.isBelowNote ? 0 : std::round(0.5 * em);
        painter.fillRect(QRectF(0, top, m_setting.width, height() - top), colours.sunken);
        painter.fillRect(fromStart(0, top, 2, height() - top), colours.accent);
    }
    const QList<Indent> indents = m_setting.isNote ? QList<Indent>() : m_passage.indents;
    qreal x = 0;
    for (qsizetype level = 0; level < indents.size(); x += widthOf(indents[level++]) * em) {
        const bool goesOn = m_setting.above && m_setting.above->indents.mid(0, level + 1) == indents.first(level + 1);
        const qreal top = goesOn ? 0 : m_frame.top();
        if (indents[level] == Indent::Quotation)
            painter.fillRect(fromStart(std::round(x), top, 3, height() - top), colours.line);
    }
    if (m_passage.paragraph.kind == BoxKind::Listing || m_passage.paragraph.isCard()) {
        painter.setBrush(colours.sunken);
        painter.drawRoundedRect(m_frame, cornerRadius, cornerRadius);
    } else if (m_passage.paragraph.kind == BoxKind::Rule) {
        painter.fillRect(QRectF(m_frame.left(), std::round(m_frame.center().y()), m_frame.width(), 1), colours.line);
    }
    if (isWide()) {
        const qreal share = m_window.width() / m_text.size().width();
        painter.setBrush(colours.secondaryText);
        painter.drawRoundedRect(
            QRectF(m_window.left() + m_scrolled * share, m_window.bottom() + 5, m_window.width() * share, 4), 2, 2);
    }
}

void PassageBox::paintMarkers(QPainter& painter) const
{
    const qreal em = m_style.em();
    const bool isRightToLeft = m_passage.paragraph.isRightToLeft;
    const qreal start = isRightToLeft ? m_setting.width - m_frame.right() : m_frame.left();
    const qreal baseline = m_window.top() + m_text.baseline();
    if (m_passage.paragraph.kind == BoxKind::Summary)
        paintTriangle(painter, fromStart(start + 0.1 * em, baseline - 0.65 * em, 0.6 * em, 0.6 * em),
                      m_setting.isOpen ? 90
                      : isRightToLeft  ? 180
                                       : 0,
                      m_style.colours.accent);
    if (m_passage.marker.isEmpty())
        return;
    QFont font = m_style.font;
    const qreal room = start - 0.4 * em;
    font.setPixelSize(
        std::max(6, qRound(em * std::min(1.0, room / QFontMetricsF(font).horizontalAdvance(m_passage.marker)))));
    const qreal width = QFontMetricsF(font).horizontalAdvance(m_passage.marker);
    painter.setFont(font);
    painter.setPen(m_style.colours.secondaryText);
    painter.setLayoutDirection(isRightToLeft ? Qt::RightToLeft : Qt::LeftToRight);
    painter.drawText(QPointF(fromStart(room - width, 0, width, 0).left(), baseline), m_passage.marker);
}

void PassageBox::paintCard(QPainter& painter) const
{
    const ArticleColours& colours = m_style.colours;
    const qreal em = m_style.em();
    const BoxKind kind = m_passage.paragraph.kind;
    const QRectF sign(m_frame.left() + 0.75 * em, m_frame.center().y() - 1.2 * em, 2.4 * em, 2.4 * em);
    painter.setBrush(colours.accent);
    kind == BoxKind::Audio ? painter.drawEllipse(sign) : painter.drawRoundedRect(sign, cornerRadius, cornerRadius);
    paintTriangle(painter, sign.adjusted(0.75 * em, 0.75 * em, -0.75 * em, -0.75 * em),
                  kind == BoxKind::Frame ? -45 : 0, colours.accentText);
    const QString host = QUrl(m_passage.paragraph.spans.first().link).host();
    const QString words = kind == BoxKind::Audio || kind == BoxKind::VideoFile ? Tr::tr("Play it here")
                          : kind == BoxKind::Video                             ? Tr::tr("Watch it on %1").arg(host)
                                                                               : Tr::tr("Open it on %1").arg(host);
    QFont font = m_style.font;
    font.setPixelSize(qRound(0.85 * em));
    painter.setFont(font);
    painter.setPen(colours.secondaryText);
    painter.drawText(QPointF(m_window.left(), m_window.bottom() + em),
                     QFontMetricsF(font).elidedText(words, Qt::ElideMiddle, m_window.width()));
}

} // namespace latchkey::gui
