#pragma once

#include "core/feed/html/HtmlDocument.h"
#include "core/feed/html/Sanitiser.h"

#include <QRegularExpression>
#include <QSet>

namespace latchkey::feed {

/// Writes parts of a document anew, from a list of allowed elements and attributes.
class SafeWriter {
public:
    SafeWriter(const GumboNode& root, QString base);

    void write(const GumboNode& node);
    /// For an element that is taken out of its surroundings, as a cell is out of its table.
    void writeAsBlock(const GumboNode& element);
    QString html() const { return m_html.trimmed(); }

    QSet<const GumboNode*> leftOut;
    /// If it is set, pictures go there, and formulas are written as text.
    QList<Picture>* picturesApart = nullptr;

private:
    void collectTargets(const GumboNode& root);
    void writeElement(const GumboNode& element);
    void writeWithEmphases(const GumboNode& element);
    QString nameFor(const GumboNode& element) const;
    QString attributesFor(const GumboNode& element, const QString& name) const;
    void writeText(const QString& text);
    void writePicture(const GumboNode& img);
    /// An empty element that a script would fill from its JSON, as Substack writes galleries and formulas.
    void writeScripted(const GumboNode& element);
    void writeEmbedded(const GumboNode& element);
    QString targetIn(const GumboNode& element) const;
    QString placeNamedBy(const GumboNode& link) const;
    QString safeAddress(const QString& reference, bool allowsMail) const;

    QString m_base;
    QString m_html;
    const QRegularExpression* m_lineBreak = nullptr;
    /// The ids that the document has, and those of them that it links to.
    QSet<QString> m_ids;
    QSet<QString> m_targets;
    QString m_lastPicture;
    /// The last picture needed no script.
    bool m_wasPlain = false;
    bool m_isInLink = false;
    bool m_isInCaption = false;
    bool m_isInLayoutTable = false;
};

} // namespace latchkey::feed
