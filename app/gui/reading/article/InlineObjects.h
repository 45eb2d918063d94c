#pragma once

#include "app/gui/reading/article/ArticlePictures.h"
#include "app/gui/reading/article/ArticleStyle.h"
#include "core/feed/article/Article.h"

#include <QTextCursor>
#include <QTextObjectInterface>

namespace latchkey::gui {

/// Sizes and draws the pictures and formulas that stand in a text. It replaces Qt's own handler for pictures, which
/// would read files.
class InlineObjects : public QObject, public QTextObjectInterface {
    Q_OBJECT
    Q_INTERFACES(QTextObjectInterface)

public:
    InlineObjects(const feed::Article& article, ArticlePictures& pictures, const ArticleStyle& style)
        : m_article(article), m_pictures(pictures), m_style(style)
    {}

    /// `room` is the width that it may take.
    void insert(QTextCursor& cursor, const feed::Span& span, QTextCharFormat format, qreal room, bool mayFloat) const;
    /// Has the picture loaded for the size that it is shown at.
    void load(qsizetype picture, qreal room) const;

    QSizeF intrinsicSize(QTextDocument* document, int position, const QTextFormat& format) override;
    void drawObject(QPainter* painter, const QRectF& place, QTextDocument* document, int position,
                    const QTextFormat& format) override;

private:
    QSizeF sizeOfPicture(qsizetype picture, qreal room) const;
    QFont standInFont() const;

    const feed::Article& m_article;
    ArticlePictures& m_pictures;
    const ArticleStyle& m_style;
};

} // namespace latchkey::gui
