#pragma once

#include "app/gui/reading/article/InlineObjects.h"

#include <QTextDocument>

namespace latchkey::gui {

/// One passage in Qt's text engine. It is built piece by piece, so the engine never reads a publisher's markup.
class PassageText {
public:
    struct Piece {
        feed::Span span;
        feed::Paragraph::Kind kind = feed::Paragraph::Kind::Text;
        /// The width that a picture may take.
        qreal room = 0;
    };

    PassageText(const feed::Passage& passage, const ArticleStyle& style, InlineObjects& objects, qreal width,
                bool isAside);

    QSizeF size() const;
    /// Of its first line.
    qreal baseline() const;
    const QList<Piece>& pieces() const { return m_pieces; }
    bool holds(qsizetype picture) const;
    /// Null between and beside the pieces.
    const Piece* pieceAt(QPointF point) const;
    int positionAt(QPointF point) const;
    QRectF caretAt(int position) const;
    std::pair<int, int> wordAt(int position) const;
    int end() const { return m_document.characterCount() - 1; }
    QList<int> find(const QString& words) const;
    QString text(const feed::Article& article, int from, int to) const;

    struct Highlight {
        int from = 0;
        int to = 0;
        bool isSelection = false;
    };
    void paint(QPainter& painter, const QRectF& exposed, const QList<Highlight>& highlights) const;

private:
    void write(QTextCursor& cursor, const feed::Paragraph& paragraph, qreal room, bool isInCell, int styles);
    void writeTable(const feed::Passage& passage, qreal width);
    QTextCharFormat formatOf(const feed::Span& span, const feed::Paragraph& paragraph) const;
    void paintReadings(QPainter& painter) const;

    const ArticleStyle& m_style;
    InlineObjects& m_objects;
    bool m_isAside;
    mutable QTextDocument m_document;
    QList<Piece> m_pieces;
    /// The room above the first line, for ruby.
    qreal m_headroom = 0;
};

} // namespace latchkey::gui
