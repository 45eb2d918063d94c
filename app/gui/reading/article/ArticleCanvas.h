#pragma once

#include "app/gui/reading/article/ArticleColumn.h"
#include "app/gui/reading/article/ArticleModel.h"
#include "app/gui/reading/article/Tiles.h"

#include <QQuickItem>

namespace latchkey::gui {

/// Draws an article, of which it lays out and paints only what is near `viewTop`. It stands in a Flickable.
class ArticleCanvas : public QQuickItem {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::ArticleModel* article MEMBER m_model WRITE setModel NOTIFY modelChanged)
    Q_PROPERTY(latchkey::gui::ArticleColours* colours READ colours CONSTANT)
    Q_PROPERTY(QFont font READ font WRITE setFont NOTIFY styleChanged)
    Q_PROPERTY(qreal textScale READ textScale WRITE setTextScale NOTIFY styleChanged)
    /// The part that is on screen, in this item's coordinates.
    Q_PROPERTY(qreal viewTop MEMBER m_viewTop NOTIFY viewChanged)
    Q_PROPERTY(qreal viewHeight MEMBER m_viewHeight NOTIFY viewChanged)

public:
    ArticleCanvas();

    void setModel(ArticleModel* model);
    ArticleColours* colours() { return &m_style.colours; }
    QFont font() const { return m_style.font; }
    void setFont(const QFont& font);
    qreal textScale() const { return m_style.scale; }
    void setTextScale(qreal scale);

    Q_INVOKABLE void forceLayout() { layOut(); }

signals:
    void modelChanged();
    void styleChanged();
    void viewChanged();
    void scrollRequested(qreal distance);

protected:
    void updatePolish() override;
    QSGNode* updatePaintNode(QSGNode* old, UpdatePaintNodeData* data) override;
    void geometryChange(const QRectF& now, const QRectF& before) override;
    void itemChange(ItemChange change, const ItemChangeData& data) override;

    /// The rows are others now, so positions in them mean nothing.
    virtual void rowsReplaced(bool isNewArticle) = 0;
    virtual void articleContinued() = 0;
    virtual QList<PassageText::Highlight> highlightsIn(qsizetype row) = 0;

    bool isEmpty() const { return !m_shown || m_shown->column.count() == 0; }
    const feed::Article& shownArticle() const { return *m_shown->article; }
    ArticleColumn& column() const { return m_shown->column; }
    ArticleModel& model() const { return *m_model; }
    qreal viewTop() const { return m_viewTop; }
    qreal viewHeight() const { return m_viewHeight; }
    void repaint();
    /// Scrolls to a place in a row, unless it is on screen and `always` is false.
    void reveal(qsizetype row, const QRectF& place, bool always);

private:
    struct Shown {
        Shown(const ArticleModel& model, ArticlePictures& pictures, const ArticleStyle& style);

        std::shared_ptr<const feed::Article> article;
        InlineObjects objects;
        ArticleColumn column;
    };

    void showArticle(bool continues);
    void restyle();
    void layOut();
    void loadPictures();
    void repaintPicture(qsizetype picture);
    void paintRows(QPainter& painter, const QRectF& exposed);

    ArticleModel* m_model = nullptr;
    ArticleStyle m_style;
    std::unique_ptr<ArticlePictures> m_pictures;
    std::unique_ptr<Shown> m_shown;
    Tiles m_tiles;
    bool m_isStale = true;
    qreal m_viewTop = 0;
    qreal m_viewHeight = 0;
};

} // namespace latchkey::gui
