#include "app/gui/reading/article/InlineObjects.h"

#include "app/gui/reading/article/FormulaLayout.h"

#include <QFontMetricsF>
#include <QPainter>
#include <QTextBlock>
#include <QTextFrame>

#include <cmath>

namespace latchkey::gui {

namespace {

using State = ArticlePictures::State;

enum ObjectProperty { PictureIndex = QTextFormat::UserProperty + 100, Room, Outline, Extent, Padding };

constexpr qreal standInPadding = 4;
constexpr int standInFlags = Qt::TextWordWrap | Qt::AlignCenter;

} // namespace

void InlineObjects::insert(QTextCursor& cursor, const feed::Span& span, QTextCharFormat format, qreal room,
                           bool mayFloat) const
{
    format.setObjectType(QTextFormat::ImageObject);
    format.setVerticalAlignment(QTextCharFormat::AlignMiddle);
    format.setFontUnderline(false);
    if (span.formula) {
        // Qt can only centre an object on the line, so the box is made even around that height.
        const FormulaBox box = layOutFormula(*span.formula, 1.05 * format.font().pixelSize());
        const qreal middle = QFontMetricsF(format.font()).xHeight() / 2;
        const qreal reach = std::max(box.ascent - middle, box.descent + middle) + 1;
        format.setProperty(Outline, QVariant::fromValue(box.outline));
        format.setProperty(Extent, QSizeF(box.width + 2, 2 * reach));
        cursor.insertText(span.text, format);
        return;
    }
    format.setProperty(PictureIndex, span.picture);
    format.setProperty(Room, room);
    const QSizeF size = sizeOfPicture(span.picture, room);
    if (size.height() > 4 * m_style.em())
        format.setVerticalAlignment(QTextCharFormat::AlignNormal);
    const Qt::Alignment side = m_article.pictures[span.picture].side;
    if (mayFloat && side && size.width() < room / 2 && m_pictures.state(span.picture) != State::Missing) {
        format.setProperty(Padding, (side == Qt::AlignLeft ? 1 : -1) * m_style.em());
        cursor.insertImage(format.toImageFormat(),
                           side == Qt::AlignLeft ? QTextFrameFormat::FloatLeft : QTextFrameFormat::FloatRight);
    } else {
        cursor.insertText(span.text, format);
    }
}

void InlineObjects::load(qsizetype picture, qreal room) const
{
    const qreal shown = sizeOfPicture(picture, room).width();
    const bool isSized = m_pictures.state(picture) == State::Ready || m_article.pictures[picture].width > 0;
    const qreal width = isSized && shown > 1 ? shown : room;
    // A drawing is made as large as its place, however small it says that it is.
    const int natural = m_pictures.naturalSize(picture).width();
    m_pictures.want(picture, qRound(width * m_style.density),
                    natural > 0 ? width * m_style.density / natural + 1 : m_style.density);
}

QSizeF InlineObjects::sizeOfPicture(qsizetype picture, qreal room) const
{
    const feed::Picture& stated = m_article.pictures[picture];
    if (m_pictures.state(picture) == State::Missing) {
        const QRectF bounds(0, 0, room - 2 * standInPadding, 0);
        return QFontMetricsF(standInFont())
                   .boundingRect(bounds, standInFlags, m_article.pictures[picture].inWords())
                   .size() +
               QSizeF(2 * standInPadding + 1, standInPadding);
    }
    const QSizeF natural = m_pictures.state(picture) == State::Ready ? m_pictures.naturalSize(picture)
                                                                     : QSize(stated.width, stated.height);
    if (natural.isEmpty() || (natural.width() <= 1 && natural.height() <= 1))
        return {0, 0};
    const qreal ratio = natural.height() / natural.width();
    qreal width = stated.width > 0 ? stated.width : stated.height > 0 ? stated.height / ratio : natural.width();
    width = std::floor(std::min(room, width * m_style.scale));
    return {width, std::max(1.0, std::round(width * ratio))};
}

QFont InlineObjects::standInFont() const
{
    QFont font = m_style.font;
    font.setPixelSize(qRound(0.8 * m_style.em()));
    return font;
}

QSizeF InlineObjects::intrinsicSize(QTextDocument* /*document*/, int /*position*/, const QTextFormat& format)
{
    if (format.hasProperty(Extent))
        return format.property(Extent).toSizeF();
    const qreal padding = std::abs(format.doubleProperty(Padding));
    return sizeOfPicture(format.property(PictureIndex).toLongLong(), format.doubleProperty(Room)) +
           QSizeF(padding, padding / 3);
}

void InlineObjects::drawObject(QPainter* painter, const QRectF& place, QTextDocument* document, int position,
                               const QTextFormat& format)
{
    const qsizetype picture = format.property(PictureIndex).toLongLong();
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (format.hasProperty(Outline)) {
        const QTextBlock block = document->findBlock(position);
        const QTextLine line = block.layout()->lineForTextPosition(position - block.position());
        const qreal baseline = document->documentLayout()->blockBoundingRect(block).top() + line.y() + line.ascent();
        painter->fillPath(format.property(Outline).value<QPainterPath>().translated(place.left() + 1, baseline),
                          format.foreground());
    } else if (m_pictures.state(picture) == State::Ready) {
        const QPointF corner = place.topLeft() + QPointF(std::max(0.0, -format.doubleProperty(Padding)), 0);
        m_pictures.paint(*painter, picture, {corner, sizeOfPicture(picture, format.doubleProperty(Room))},
                         m_style.colours.page);
    } else {
        painter->setPen(Qt::NoPen);
        painter->setBrush(m_style.colours.sunken);
        painter->drawRoundedRect(place, standInPadding, standInPadding);
        painter->setPen(format.toCharFormat().isAnchor() ? m_style.colours.accent : m_style.colours.secondaryText);
        painter->setFont(standInFont());
        if (m_pictures.state(picture) == State::Missing)
            painter->drawText(place.adjusted(standInPadding, 0, -standInPadding, 0), standInFlags,
                              m_article.pictures[picture].inWords());
    }
    painter->restore();
}

} // namespace latchkey::gui
