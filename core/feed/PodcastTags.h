#pragma once

#include <QJsonObject>
#include <QList>

namespace latchkey::feed {

struct Person {
    QString name;
    QString role;
    QString link;
};

struct Funding {
    QString text;
    QString link;
};

/// What the podcast namespace says of a show or of an episode.
struct PodcastTags {
    QList<Person> people;
    QList<Funding> funding;
    QString chaptersUrl;
    /// Those with times come first.
    QStringList transcriptUrls;
    /// What a show is known by, wherever it is hosted.
    QString guid;
    /// The fediverse post under which an episode is discussed.
    QString commentsUrl;

    /// Empty if there is nothing to say.
    QByteArray serialise() const;
    static PodcastTags parse(const QByteArray& serialised);
};

} // namespace latchkey::feed
