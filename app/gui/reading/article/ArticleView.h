#pragma once

#include "app/gui/reading/article/ArticleCanvas.h"
#include "app/gui/reading/article/ArticleSearch.h"

#include <QTimer>

namespace latchkey::gui {

/// What the reader does in an article: following links, unfolding, selecting and searching.
class ArticleView : public latchkey::gui::ArticleCanvas {
    Q_OBJECT
    QML_ELEMENT
    /// Where the link under the pointer leads, and what its author says of the thing there.
    Q_PROPERTY(QString hoveredAddress READ hoveredAddress NOTIFY pointedChanged)
    Q_PROPERTY(QString hoverText READ hoverText NOTIFY pointedChanged)
    Q_PROPERTY(bool hasSelection READ hasSelection NOTIFY selectionChanged)
    /// These are about the place where the menu was asked for.
    Q_PROPERTY(bool menuHasLink READ menuHasLink NOTIFY menuRequested)
    Q_PROPERTY(bool menuHasPicture READ menuHasPicture NOTIFY menuRequested)
    Q_PROPERTY(int matchCount READ matchCount NOTIFY searchChanged)
    Q_PROPERTY(int matchNumber READ matchNumber NOTIFY searchChanged)
    /// Filled by `offerTargets`.
    Q_PROPERTY(latchkey::gui::RecordModel* targets READ targets CONSTANT)

public:
    ArticleView();

    QString hoveredAddress() const;
    QString hoverText() const { return m_pointed.hoverText; }
    bool hasSelection() const { return m_anchor != m_caret; }
    bool menuHasLink() const
    {
        return !m_menuTarget.link.target.isEmpty() && !m_menuTarget.link.target.startsWith(u'#');
    }
    bool menuHasPicture() const { return m_menuTarget.picture >= 0; }
    int matchCount() const { return int(m_search.count()); }
    int matchNumber() const { return int(m_search.index() + 1); }
    RecordModel* targets() { return &m_targets; }

    QString selectedText() const;
    Q_INVOKABLE void selectAll();
    Q_INVOKABLE void copy() const;
    Q_INVOKABLE void find(const QString& words);
    Q_INVOKABLE void findNext(int steps);
    /// Links, folds and pictures from the top of the screen on, since the keys cannot reach them in the text.
    Q_INVOKABLE bool offerTargets();
    Q_INVOKABLE void activateOffered(int index) { activate(m_offered.value(index)); }
    Q_INVOKABLE void openMenuLink() const { model().follow(m_menuTarget.link); }
    Q_INVOKABLE void copyMenuLink() const { model().copyLink(m_menuTarget.link.target); }
    Q_INVOKABLE void enlargeMenuPicture() const
    {
        model().enlarge(shownArticle().pictures.value(m_menuTarget.picture));
    }

    /// Where the selection begins, in this item's coordinates.
    QRectF selectionStart() const;

signals:
    void pointedChanged();
    void selectionChanged();
    void searchChanged();
    void menuRequested();
    void pressed();

protected:
    void hoverMoveEvent(QHoverEvent* event) override;
    void hoverLeaveEvent(QHoverEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void mouseUngrabEvent() override { m_edgeScrolling.stop(); }
    void wheelEvent(QWheelEvent* event) override;

    void rowsReplaced(bool isNewArticle) override;
    void articleContinued() override;
    QList<PassageText::Highlight> highlightsIn(qsizetype row) override;

private:
    struct Position {
        qsizetype row = 0;
        int character = 0;

        bool operator==(const Position&) const = default;
        bool operator<(const Position& other) const
        {
            return std::tie(row, character) < std::tie(other.row, other.character);
        }
    };
    struct Target {
        feed::Link link;
        qsizetype picture = -1;
        QString hoverText;

        bool isFold() const { return link.target.isEmpty() && link.kind == feed::Paragraph::Kind::Summary; }
        bool isActive() const { return !link.target.isEmpty() || picture >= 0 || isFold(); }
    };

    Target targetAt(QPointF point) const;
    Position positionAt(QPointF point) const;
    void activate(const Target& target);
    void select(Position anchor, Position caret);
    void showMatch();
    void point(const Target& target);
    void scrollAtEdge();

    Position m_anchor;
    Position m_caret;
    Target m_pointed;
    Target m_menuTarget;
    QList<Target> m_offered;
    RecordModel m_targets{{"words"}};
    ArticleSearch m_search;
    QPointF m_pressedAt;
    /// In the window's coordinates, which scrolling does not change.
    QPointF m_draggedTo;
    bool m_isClick = false;
    /// The row whose scroll bar is being dragged, if any.
    qsizetype m_scrolledRow = -1;
    QTimer m_edgeScrolling;
};

} // namespace latchkey::gui
