#pragma once

#include "core/http/Certificate.h"
#include <QJsonObject>
#include <QList>

namespace latchkey::library {

/// What to do with a feed's new items that have, or lack, some words.
struct Rule {
    /// The numbers are stored.
    enum class Action { MarkRead, Star, Queue };

    QString words;
    bool whenAbsent = false;
    Action action = Action::MarkRead;
};

/// What the listener has chosen for one feed. Zero stands for "off", or for "as usual".
struct FeedPreferences {
    /// The numbers are stored.
    enum class Order { AsPublisherSays, NewestFirst, OldestFirst };

    /// `Shown` prefers a version with video, and `Hidden` one without. The numbers are stored.
    enum class Picture { AsPublished, Shown, Hidden };

    /// Stands in for the publisher's title.
    QString name;
    Order order = Order::AsPublisherSays;
    bool isQuiet = false;
    double speed = 0;
    double introSeconds = 0;
    double outroSeconds = 0;
    /// Among how many of the newest episodes the unplayed ones are downloaded.
    int downloadsNewest = 0;
    /// How many downloads are kept.
    int keepsNewest = 0;
    bool deletesPlayed = false;
    QList<Rule> rules;
    /// Articles are fetched from their pages.
    bool readsFullText = false;
    http::Pin pin;
    Picture picture = Picture::AsPublished;
    /// A chapter with one of these in its title is skipped.
    QStringList skippedChapters;
    QString transcriptLanguage;

    static FeedPreferences fromJson(const QJsonObject& json);
    static void setPin(QJsonObject& json, const http::Pin& pin);
};

} // namespace latchkey::library
