#pragma once

#include <QMap>
#include <QString>

#include <vector>

namespace latchkey::feed {

/// An element of MathML, with only what a reader needs.
struct Formula {
    QByteArray name;
    /// Of a token, which has no parts.
    QString text;
    std::vector<Formula> parts;
    QMap<QByteArray, QString> attributes;

    /// An empty one where the author has left it out.
    const Formula& part(size_t index) const;
    /// A fraction without one is a binomial coefficient.
    bool lacksBar() const;
    /// On one line, as in `(a+b)/2`.
    QString toText() const;
    QString toMathMl() const;
};

} // namespace latchkey::feed
