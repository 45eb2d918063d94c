#pragma once

#include <QByteArray>
#include <QList>

namespace latchkey::feed {

/// Where the first element with one of these local names starts. Negative if there is none before a web page's body.
qsizetype findRoot(const QByteArray& text, const QList<QByteArrayView>& names);

/// Wraps in CDATA the unescaped HTML in titles and descriptions, and escapes a `<` that starts no tag.
QByteArray escapeLooseMarkup(const QByteArray& text);

struct Records {
    /// What comes before the first one.
    QByteArrayView head;
    QList<QByteArrayView> whole;
    /// What follows the last whole one.
    QByteArrayView tail;
};

/// Finds the elements with one of these local names by their tags alone, for a document that does not parse.
Records splitRecords(const QByteArray& text, const QList<QByteArrayView>& names);

} // namespace latchkey::feed
