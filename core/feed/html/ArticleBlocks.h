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

/// What a link to a time in the episode starts with; the seconds follow.
constexpr QLatin1StringView timeLink("#t=");

/// Cuts sanitised HTML at its pictures, listings and quotations. Times below `episodeSeconds` become links.
QList<ArticleBlock> splitArticle(const QString& sanitisedHtml, double episodeSeconds = 0);

/// The text and the target of each link, in order.
QList<std::pair<QString, QString>> linksIn(const QList<ArticleBlock>& blocks);

} // namespace latchkey::feed
