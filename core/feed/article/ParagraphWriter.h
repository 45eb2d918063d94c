#pragma once

#include "core/feed/article/Article.h"

namespace latchkey::feed {

/// Gathers a paragraph's spans, treating white space as a browser does.
class ParagraphWriter {
public:
    explicit ParagraphWriter(double episodeSeconds) : m_episodeSeconds(episodeSeconds) {}

    /// `look` has all but the text.
    void addText(const Span& look, const QString& text, bool keepsSpaces);
    void addObject(Span object);
    void addLineBreak(const Span& look);

    bool isEmpty() const { return m_spans.isEmpty(); }
    /// Whether it ends in a line break, so that another would make a blank line.
    bool isAtLineStart() const;
    /// In pieces that are each quick to lay out. None if there is nothing to see.
    QList<QList<Span>> take();

private:
    void append(const Span& look, const QString& text);
    void appendWithTimeLinks(const Span& look, const QString& text);
    void trimEnd(QStringView characters);

    double m_episodeSeconds;
    QList<Span> m_spans;
};

/// By its first letter that has a direction.
bool startsRightToLeft(const QList<Span>& spans);

} // namespace latchkey::feed
