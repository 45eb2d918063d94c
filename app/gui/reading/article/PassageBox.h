#pragma once

#include "app/gui/reading/article/PassageText.h"

namespace latchkey::gui {

/// A passage in its place in the column: its indents, marker and ground, and the sideways scrolling of what is too
/// wide.
class PassageBox {
public:
    struct Setting {
        const feed::Passage* above = nullptr;
        qreal width = 0;
        /// A footnote that has been opened under its mark.
        bool isNote = false;
        bool isBelowNote = false;
        bool isOpen = false;
    };

    PassageBox(const feed::Passage& passage, const Setting& setting, const ArticleStyle& style, InlineObjects& objects);

    /// Without laying it out.
    static qreal guessHeight(const feed::Passage& passage, const ArticleStyle& style, qreal width);

    qreal height() const { return m_frame.bottom(); }
    const PassageText& text() const { return m_text; }
    /// Where the text's own corner is.
    QPointF origin() const { return m_window.topLeft() - QPointF(m_scrolled, 0); }
    /// On a card, any point is on its link.
    const PassageText::Piece* pieceAt(QPointF point) const;

    bool isWide() const { return m_text.size().width() > m_window.width() + 1; }
    bool isOnScrollBar(QPointF point) const;
    void scrollBy(qreal distance);
    void dragScrollBar(qreal distance) { scrollBy(distance * m_text.size().width() / m_window.width()); }
    void scrollTo(int position);

    void paint(QPainter& painter, const QRectF& exposed, const QList<PassageText::Highlight>& highlights) const;

private:
    static QRectF frameFor(const feed::Passage& passage, const Setting& setting, const ArticleStyle& style);
    static QRectF windowIn(QRectF frame, const feed::Passage& passage, const ArticleStyle& style);

    /// `x` counts from the side that the text starts at.
    QRectF fromStart(qreal x, qreal y, qreal width, qreal height) const;
    void paintGround(QPainter& painter) const;
    void paintMarkers(QPainter& painter) const;
    void paintCard(QPainter& painter) const;

    const feed::Passage& m_passage;
    Setting m_setting;
    const ArticleStyle& m_style;
    /// Inside the indents; and what shows of the text in that.
    QRectF m_frame;
    QRectF m_window;
    PassageText m_text;
    qreal m_scrolled = 0;
};

} // namespace latchkey::gui
