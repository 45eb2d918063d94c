#pragma once

#include "core/feed/Enclosure.h"

#include <QDateTime>
#include <QList>

#include <functional>

namespace latchkey::feed {

struct Person {
    QString name;
    QString role;
    QString link;
    QString image;
};

struct Funding {
    QString text;
    QString link;
};

struct TranscriptFile {
    QString url;
    /// Empty for the feed's own.
    QString language;
};

/// The episode in another form.
struct Rendition {
    Enclosure file;
    int height = 0;
    qint64 bitrate = 0;
    /// It is not the same recording, but a dub or a commentary, say.
    bool isOtherContent = false;
    QString language;
};

/// A live stream that is on the air, or announced.
struct Broadcast {
    /// With its title. The address is empty if it can only be had at `link`.
    Enclosure stream;
    QString link;
    QDateTime start;
    QDateTime end;
    bool isLive = false;

    /// An announcement that was never taken back counts until it is over.
    bool isCurrent(const QDateTime& now) const { return isLive || now < (end.isValid() ? end : start.addDays(1)); }
};

/// Another show, from a podroll.
struct Recommendation {
    QString guid;
    QString url;
    QString title;
};

/// What the podcast namespace says of a show or of an episode.
struct PodcastTags {
    QList<Person> people;
    QList<Funding> funding;
    QString chaptersUrl;
    /// Those with times come first.
    QList<TranscriptFile> transcripts;
    /// What a show is known by, wherever it is hosted.
    QString guid;
    /// The fediverse post under which an episode is discussed.
    QString commentsUrl;
    QList<Rendition> renditions;
    /// The newest first.
    QList<Enclosure> trailers;
    /// An item that has one is that stream.
    QList<Broadcast> broadcasts;
    QList<Recommendation> podroll;
    QString language;

    void forEachMedia(const std::function<void(Enclosure&)>& visit);
    bool isOnAir() const;
    /// Empty if there is nothing to say.
    QByteArray serialise() const;
    static PodcastTags parse(const QByteArray& serialised);
};

} // namespace latchkey::feed
