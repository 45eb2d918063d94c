#include "app/gui/reading/article/ArticleCanvas.h"

#include <QFontInfo>
#include <QPainter>

namespace latchkey::gui {

ArticleCanvas::Shown::Shown(const ArticleModel& model, ArticlePictures& pictures, const ArticleStyle& style)
    : article(model.article()), objects(*article, pictures, style), column(*article, style, objects)
{}

ArticleCanvas::ArticleCanvas()
{
    setFlag(ItemHasContents);
    m_style.font.setPixelSize(16);
    connect(&m_style.colours, &ArticleColours::changed, this, &ArticleCanvas::restyle);
    connect(this, &ArticleCanvas::styleChanged, this, &ArticleCanvas::restyle);
    connect(this, &ArticleCanvas::viewChanged, this, &QQuickItem::polish);
}

void ArticleCanvas::setModel(ArticleModel* model)
{
    if (m_model)
        m_model->disconnect(this);
    m_model = model;
    if (model)
        connect(model, &ArticleModel::articleChanged, this, &ArticleCanvas::showArticle);
    showArticle(false);
    emit modelChanged();
}

void ArticleCanvas::setFont(const QFont& font)
{
    m_style.font = font;
    m_style.font.setPixelSize(QFontInfo(font).pixelSize());
    emit styleChanged();
}

void ArticleCanvas::setTextScale(qreal scale)
{
    m_style.scale = scale;
    emit styleChanged();
}

void ArticleCanvas::showArticle(bool continues)
{
    if (continues && !isEmpty()) {
        m_pictures->replace(m_model->article()->pictures, m_model->loadsPictures());
        const auto earlier = std::exchange(m_shown, std::make_unique<Shown>(*m_model, *m_pictures, m_style));
        column().continueFrom(earlier->column);
        articleContinued();
        return;
    }
    m_shown.reset();
    m_pictures.reset();
    if (m_model) {
        m_pictures = std::make_unique<ArticlePictures>(m_model->images(), m_model->feedId(),
                                                       m_model->article()->pictures, m_model->loadsPictures());
        m_shown = std::make_unique<Shown>(*m_model, *m_pictures, m_style);
        connect(m_pictures.get(), &ArticlePictures::repainted, this, &ArticleCanvas::repaintPicture);
        connect(m_pictures.get(), &ArticlePictures::resized, this, [this](qsizetype picture) {
            column().forgetRowsWith(picture);
            polish();
        });
    }
    rowsReplaced(true);
    restyle();
}

void ArticleCanvas::restyle()
{
    m_isStale = true;
    repaint();
}

void ArticleCanvas::repaint()
{
    m_tiles.invalidateAll();
    polish();
    update();
}

void ArticleCanvas::repaintPicture(qsizetype picture)
{
    for (qsizetype index = column().rowAt(m_viewTop); index <= column().rowAt(m_viewTop + m_viewHeight); ++index) {
        const ArticleColumn::Row& row = column().row(index);
        if (row.box && row.box->text().holds(picture))
            m_tiles.invalidate(row.top, row.top + row.height);
    }
    polish();
}

void ArticleCanvas::geometryChange(const QRectF& now, const QRectF& before)
{
    QQuickItem::geometryChange(now, before);
    if (now.width() != before.width())
        restyle();
}

void ArticleCanvas::itemChange(ItemChange change, const ItemChangeData& data)
{
    QQuickItem::itemChange(change, data);
    if (change == ItemDevicePixelRatioHasChanged)
        restyle();
    else if (change == ItemVisibleHasChanged)
        polish();
}

void ArticleCanvas::layOut()
{
    if (isEmpty() || width() < m_style.em() || !window()) {
        setImplicitHeight(0);
        return;
    }
    // The row at the top of the screen stays there, whatever becomes of the heights above it.
    const qsizetype anchor = column().rowAt(m_viewTop);
    const qreal anchorTop = column().row(anchor).top;
    const qreal formerHeight = column().height();
    const qreal into = std::min(m_viewTop - anchorTop, column().row(anchor).height);
    if (std::exchange(m_isStale, false)) {
        m_style.density = window()->effectiveDevicePixelRatio();
        column().reset(width());
    }
    const qreal visibleEnd = m_viewTop + m_viewHeight;
    const qsizetype lastVisible = column().rowAt(visibleEnd);
    bool isInPlace = true;
    for (qsizetype index = anchor; index <= lastVisible; ++index)
        isInPlace = isInPlace && column().row(index).box;
    column().layOutAround(anchor, m_viewHeight / 2, std::max(0.0, into) + 1.5 * m_viewHeight);
    const qreal shift = m_viewTop > 0 ? column().row(anchor).top - anchorTop : 0;
    if (!isInPlace || shift != 0)
        m_tiles.invalidateAll();
    else if (column().height() != formerHeight && lastVisible + 1 < column().count())
        m_tiles.invalidate(column().row(lastVisible + 1).top, std::max(formerHeight, column().height()));
    setImplicitHeight(column().height());
    if (shift != 0)
        emit scrollRequested(shift);
}

void ArticleCanvas::reveal(qsizetype row, const QRectF& place, bool always)
{
    const qreal formerTop = column().row(row).top;
    column().layOutAround(row, m_viewHeight, place.bottom() + m_viewHeight);
    setImplicitHeight(column().height());
    const qreal y = formerTop + place.top() - m_viewTop;
    const bool isOnScreen = y >= 0 && y + std::min(place.height(), m_viewHeight / 2) <= m_viewHeight;
    const qreal wanted = isOnScreen && !always ? y : always ? 0 : m_viewHeight / 3;
    repaint();
    emit scrollRequested(column().row(row).top + place.top() - wanted - m_viewTop);
}

void ArticleCanvas::loadPictures()
{
    QSet<qsizetype> near;
    QSet<qsizetype> seen;
    const qsizetype last = column().rowAt(m_viewTop + 1.5 * m_viewHeight);
    for (qsizetype index = column().rowAt(m_viewTop - m_viewHeight / 2); index <= last && isVisible(); ++index) {
        const ArticleColumn::Row& row = column().row(index);
        for (const PassageText::Piece& piece : row.box ? row.box->text().pieces() : QList<PassageText::Piece>()) {
            if (piece.span.picture < 0)
                continue;
            m_shown->objects.load(piece.span.picture, piece.room);
            near.insert(piece.span.picture);
            if (row.top < m_viewTop + m_viewHeight && row.top + row.height > m_viewTop)
                seen.insert(piece.span.picture);
        }
    }
    m_pictures->keep(near, seen);
}

void ArticleCanvas::updatePolish()
{
    layOut();
    if (!isEmpty())
        loadPictures();
    const QRectF visible = QRectF(0, m_viewTop, width(), m_viewHeight) & QRectF(0, 0, width(), implicitHeight());
    if (m_tiles.cover(isVisible() ? visible : QRectF(), m_style.density, m_style.colours.page,
                      [this](QPainter& painter, const QRectF& exposed) { paintRows(painter, exposed); }))
        update();
}

void ArticleCanvas::paintRows(QPainter& painter, const QRectF& exposed)
{
    for (qsizetype index = column().rowAt(exposed.top()); index <= column().rowAt(exposed.bottom()); ++index) {
        const ArticleColumn::Row& row = column().row(index);
        if (!row.box)
            continue;
        painter.translate(0, row.top);
        row.box->paint(painter, exposed.translated(0, -row.top), highlightsIn(index));
        painter.translate(0, -row.top);
    }
}

QSGNode* ArticleCanvas::updatePaintNode(QSGNode* old, UpdatePaintNodeData* /*data*/)
{
    return m_tiles.updateNode(old, *window(), implicitHeight());
}

} // namespace latchkey::gui
