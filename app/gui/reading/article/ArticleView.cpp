#include "app/gui/reading/article/ArticleView.h"

#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/secrets/SealedAddress.h"

#include <QClipboard>
#include <QCursor>
#include <QGuiApplication>
#include <QStyleHints>

#include <limits>

namespace latchkey::gui {

ArticleView::ArticleView()
{
    setAcceptHoverEvents(true);
    setAcceptedMouseButtons(Qt::LeftButton | Qt::RightButton);
    m_edgeScrolling.setInterval(16);
    connect(&m_edgeScrolling, &QTimer::timeout, this, &ArticleView::scrollAtEdge);
}

QString ArticleView::hoveredAddress() const
{
    const QString& target = m_pointed.link.target;
    return target.isEmpty() || target.startsWith(u'#') ? QString() : secrets::withoutSeals(target);
}

ArticleView::Target ArticleView::targetAt(QPointF point) const
{
    if (isEmpty())
        return {};
    const ArticleColumn::Row& row = column().row(column().rowAt(point.y()));
    const PassageText::Piece* piece = row.box ? row.box->pieceAt(point - QPointF(0, row.top)) : nullptr;
    if (!piece)
        return {};
    return {{piece->span.text, piece->span.link, row.passage, piece->kind}, piece->span.picture, piece->span.hoverText};
}

ArticleView::Position ArticleView::positionAt(QPointF point) const
{
    const qsizetype index = column().rowAt(point.y());
    const PassageBox& box = column().box(index);
    return {index, box.text().positionAt(point - box.origin() - QPointF(0, column().row(index).top))};
}

void ArticleView::activate(const Target& target)
{
    const feed::Link& link = target.link;
    if (target.picture >= 0 && (link.target.isEmpty() || feed::isPictureAddress(link.target))) {
        model().enlarge(shownArticle().pictures[target.picture], link.target);
    } else if (target.isFold()) {
        column().toggleFold(link.passage);
        rowsReplaced(false);
    } else if (shownArticle().isFootnote(link)) {
        const qsizetype note = column().toggleNote(link);
        rowsReplaced(false);
        if (note >= 0)
            reveal(note, {0, 0, 1, column().box(note).height()}, false);
    } else if (shownArticle().places.contains(link.target)) {
        const qsizetype row = column().showPassage(shownArticle().places[link.target].first);
        rowsReplaced(false);
        reveal(row, {}, true);
    } else if (!link.target.isEmpty()) {
        model().follow(link);
    }
}

bool ArticleView::offerTargets()
{
    constexpr qsizetype offerLimit = 200;
    m_offered.clear();
    QList<QVariantList> rows;
    const auto offer = [&](const QString& words, const Target& target) {
        if (m_offered.size() < offerLimit) {
            m_offered.append(target);
            rows.append(QVariantList{words.simplified().left(120)});
        }
    };
    const QList<feed::Link> links = isEmpty() ? QList<feed::Link>() : shownArticle().links();
    for (qsizetype row = isEmpty() ? 0 : column().rowAt(viewTop());
         !isEmpty() && row < column().count() && m_offered.size() < offerLimit; ++row) {
        const qsizetype index = column().row(row).passage;
        const feed::Passage& passage = shownArticle().passages[index];
        if (passage.paragraph.kind == feed::Paragraph::Kind::Summary)
            offer(Tr::tr("Fold or unfold: %1").arg(shownArticle().textOf(passage)),
                  {{.passage = index, .kind = passage.paragraph.kind}});
        for (auto each = std::ranges::lower_bound(links, index, {}, &feed::Link::passage);
             each != links.end() && each->passage == index; ++each) {
            const feed::Link& link = *each;
            const QString words = link.words.trimmed().isEmpty() ? secrets::withoutSeals(link.target) : link.words;
            offer(shownArticle().isFootnote(link) ? Tr::tr("Footnote %1").arg(words) : words, {link});
        }
        for (const feed::Paragraph& paragraph : passage.paragraphs()) {
            for (const feed::Span& span : paragraph.spans) {
                if (span.picture >= 0)
                    offer(Tr::tr("Enlarge the picture") + u' ' + shownArticle().textOf(span),
                          {.picture = span.picture});
            }
        }
    }
    m_targets.assign(rows);
    return !rows.isEmpty();
}

void ArticleView::rowsReplaced(bool isNewArticle)
{
    select({}, {});
    if (isNewArticle) {
        m_search = {};
        m_offered.clear();
        m_menuTarget = {};
        m_isClick = false;
        m_edgeScrolling.stop();
        point({});
        emit searchChanged();
    }
    m_scrolledRow = -1;
    repaint();
}

void ArticleView::articleContinued()
{
    const QString sought = m_search.words();
    rowsReplaced(true);
    if (!sought.isEmpty())
        find(sought);
}

void ArticleView::select(Position anchor, Position caret)
{
    const bool hadSelection = hasSelection();
    m_anchor = anchor;
    m_caret = caret;
    if (hadSelection || hasSelection()) {
        repaint();
        emit selectionChanged();
    }
}

void ArticleView::selectAll()
{
    if (!isEmpty())
        select({}, {column().count() - 1, std::numeric_limits<int>::max()});
}

QString ArticleView::selectedText() const
{
    const auto [from, to] = std::minmax(m_anchor, m_caret);
    QString text;
    for (qsizetype row = from.row; row <= to.row && hasSelection(); ++row) {
        const feed::Passage& passage = shownArticle().passages[column().row(row).passage];
        const int start = row == from.row ? from.character : 0;
        const int end = row == to.row ? to.character : std::numeric_limits<int>::max();
        if (row > from.row)
            text += passage.continues && passage.paragraph.kind == feed::Paragraph::Kind::Text ? u""
                    : passage.continues ||
                            (passage.isInList && shownArticle().passages[column().row(row - 1).passage].isInList)
                        ? u"\n"
                        : u"\n\n";
        const bool isWhole = start == 0 && end == std::numeric_limits<int>::max();
        text += isWhole ? shownArticle().textOf(passage) : column().box(row).text().text(shownArticle(), start, end);
    }
    return text;
}

QRectF ArticleView::selectionStart() const
{
    const Position start = std::min(m_anchor, m_caret);
    const PassageBox& box = column().box(start.row);
    return box.text().caretAt(start.character).translated(box.origin() + QPointF(0, column().row(start.row).top));
}

void ArticleView::copy() const
{
    if (hasSelection())
        QGuiApplication::clipboard()->setText(selectedText());
}

QList<PassageText::Highlight> ArticleView::highlightsIn(qsizetype row)
{
    QList<PassageText::Highlight> highlights;
    const PassageText& text = column().box(row).text();
    for (const int position : text.find(m_search.words()))
        highlights.append({position, position + int(m_search.words().size())});
    if (const auto [from, to] = std::minmax(m_anchor, m_caret); hasSelection() && row >= from.row && row <= to.row)
        highlights.append({row == from.row ? from.character : 0, row == to.row ? to.character : text.end(), true});
    return highlights;
}

void ArticleView::find(const QString& words)
{
    if (isEmpty())
        return;
    m_search.start(shownArticle(), words, column().row(column().rowAt(viewTop())).passage);
    showMatch();
}

void ArticleView::findNext(int steps)
{
    m_search.step(steps);
    showMatch();
}

void ArticleView::showMatch()
{
    select({}, {});
    repaint();
    emit searchChanged();
    if (m_search.count() == 0)
        return;
    const qsizetype row = column().showPassage(m_search.current().passage);
    PassageBox& box = column().box(row);
    const int position = box.text().find(m_search.words()).value(m_search.current().number);
    box.scrollTo(position);
    select({row, position}, {row, position + int(m_search.words().size())});
    reveal(row, box.text().caretAt(position).translated(box.origin()), false);
}

void ArticleView::point(const Target& target)
{
    m_pointed = target;
    setCursor(target.isActive() ? Qt::PointingHandCursor : Qt::IBeamCursor);
    emit pointedChanged();
}

void ArticleView::hoverMoveEvent(QHoverEvent* event)
{
    point(targetAt(event->position()));
}

void ArticleView::hoverLeaveEvent(QHoverEvent* /*event*/)
{
    point({});
}

void ArticleView::mousePressEvent(QMouseEvent* event)
{
    if (isEmpty())
        return event->ignore();
    emit pressed();
    m_isClick = event->button() == Qt::LeftButton;
    if (!m_isClick) {
        m_menuTarget = targetAt(event->position());
        emit menuRequested();
        return;
    }
    m_pressedAt = m_draggedTo = event->scenePosition();
    const Position here = positionAt(event->position());
    const QPointF inRow = event->position() - QPointF(0, column().row(here.row).top);
    m_scrolledRow = column().box(here.row).isOnScrollBar(inRow) ? here.row : -1;
    // A finger scrolls the page, and a mouse selects.
    setKeepMouseGrab(event->deviceType() != QInputDevice::DeviceType::TouchScreen || m_scrolledRow >= 0);
    m_isClick = !event->modifiers().testFlag(Qt::ShiftModifier);
    select(m_isClick ? here : m_anchor, here);
}

void ArticleView::mouseMoveEvent(QMouseEvent* event)
{
    if (isEmpty() || !event->buttons().testFlag(Qt::LeftButton) || !keepMouseGrab())
        return;
    const QPointF before = std::exchange(m_draggedTo, event->scenePosition());
    m_isClick = m_isClick && (m_draggedTo - m_pressedAt).manhattanLength() <
                                 QGuiApplication::styleHints()->startDragDistance() / 2.0;
    if (m_scrolledRow >= 0) {
        column().box(m_scrolledRow).dragScrollBar(m_draggedTo.x() - before.x());
        repaint();
    } else if (!m_isClick) {
        select(m_anchor, positionAt(event->position()));
        if (!m_edgeScrolling.isActive())
            m_edgeScrolling.start();
    }
}

void ArticleView::scrollAtEdge()
{
    const qreal y = mapFromScene(m_draggedTo).y();
    if (const qreal beyond = y - std::clamp(y, viewTop(), viewTop() + viewHeight()); beyond != 0) {
        emit scrollRequested(beyond / 2);
        select(m_anchor, positionAt(mapFromScene(m_draggedTo)));
    }
}

void ArticleView::mouseReleaseEvent(QMouseEvent* event)
{
    m_edgeScrolling.stop();
    if (std::exchange(m_isClick, false) && m_scrolledRow < 0)
        activate(targetAt(event->position()));
    else if (hasSelection() && QGuiApplication::clipboard()->supportsSelection())
        QGuiApplication::clipboard()->setText(selectedText(), QClipboard::Selection);
}

void ArticleView::mouseDoubleClickEvent(QMouseEvent* event)
{
    if (isEmpty() || event->button() != Qt::LeftButton || targetAt(event->position()).isActive())
        return;
    m_isClick = false;
    const Position here = positionAt(event->position());
    const auto [start, end] = column().box(here.row).text().wordAt(here.character);
    select({here.row, start}, {here.row, end});
}

void ArticleView::wheelEvent(QWheelEvent* event)
{
    const QPoint turn =
        event->modifiers().testFlag(Qt::ShiftModifier) ? event->angleDelta().transposed() : event->angleDelta();
    PassageBox* box = isEmpty() ? nullptr : column().row(column().rowAt(event->position().y())).box.get();
    event->setAccepted(box && box->isWide() && std::abs(turn.x()) > std::abs(turn.y()));
    if (event->isAccepted()) {
        box->scrollBy(-turn.x() / 2.0);
        repaint();
    }
}

} // namespace latchkey::gui
