#pragma once

#include <QString>

namespace latchkey::feed {

struct Extraction {
    enum class Outcome { Article, NoArticle, Paywall, BotWall };

    Outcome outcome = Outcome::NoArticle;
    /// Sanitised. Behind a paywall it is the part that is free.
    QString html;
};

constexpr qsizetype pageSizeLimit = qsizetype(8) * 1024 * 1024;

/// Finds the article in a web page, by the page's structure and text alone.
Extraction extractArticle(const QByteArray& utf8, const QString& address);

} // namespace latchkey::feed
