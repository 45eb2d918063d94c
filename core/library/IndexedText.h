#pragma once

#include <QStringList>

namespace latchkey::library {

/// All that an item can be found by, as it is stored.
struct IndexedText {
    qint64 published = 0;
    QByteArray plain;
    QByteArray html;
    QByteArray transcript;

    qint64 digest() const { return qint64(qHashMulti(0, published, plain, html, transcript)); }
    /// In the form of `searchWords`.
    QString words() const;
    /// As they go into that part of the index.
    QByteArray tokens(qint64 part) const;
};

/// Finds what has, in that part of the index, a word that begins with each of these `searchWords`.
QString matchExpression(const QStringList& words, qint64 part);

} // namespace latchkey::library
