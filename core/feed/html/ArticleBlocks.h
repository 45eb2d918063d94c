#pragma once

#include <QList>
#include <QString>

namespace latchkey::feed {

struct ArticleBlock {
    enum class Kind { Text, Image, Code, Quote };
    Kind kind = Kind::Text;
    /// Never holds a picture, which the text engine would fetch by itself.
    QString html;
    QString imageUrl;
    QString imageAlt;
    /// Zero unless the publisher gave one.
    int imageWidth = 0;
};

/// Cuts sanitised HTML at its pictures, listings and quotations.
QList<ArticleBlock> splitArticle(const QString& sanitisedHtml);

} // namespace latchkey::feed
