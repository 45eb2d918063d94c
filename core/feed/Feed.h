#pragma once

#include "core/feed/Attachment.h"
#include "core/feed/Enclosure.h"
#include "core/feed/Gating.h"
#include "core/feed/PodcastTags.h"
#include "core/feed/timed/Chapters.h"

#include <QDateTime>
#include <QList>
#include <QString>

#include <optional>

namespace latchkey::feed {

// Addresses are absolute where a base is known, and otherwise spelled as the publisher wrote them.
// Strings are plain text unless they say otherwise.

enum class Format { Rss, Rdf, Atom, Json };

struct Item {
    /// The publisher's id; failing that the link, then the enclosure's address; failing those, empty.
    QString guid;
    /// Empty for a post that has none, unless an enclosure's file name can stand in.
    QString title;
    QString link;
    QString author;
    QString image;
    /// The first 200 characters or so of the text, on one line.
    QString excerpt;
    /// The fullest text, as UTF-8 HTML that is not yet sanitised.
    QByteArray content;
    /// The `xml:base` of the content, if it has one.
    QString contentBase;
    /// UTC; invalid when absent or unreadable.
    QDateTime published;
    std::optional<double> duration;
    std::optional<int> season;
    std::optional<int> episode;
    /// The playable one, where there are several.
    std::optional<Enclosure> enclosure;
    /// Podlove chapters listed in the feed itself.
    QList<Chapter> chapters;
    Gating gating;
    PodcastTags podcast;
    QList<Attachment> attachments;

    QString enclosureUrl() const { return enclosure ? enclosure->url : QString(); }
    bool isPlayable() const { return enclosure && enclosure->isPlayable(); }
};

/// The PodPass tags as found. Which of them count depends on whether the feed was the public or the private one.
struct PodPassTags {
    QString identifyUrl;
    QString adoptUrl;
    QString manageUrl;
    QString label;
    QString labelImage;
};

struct Feed {
    Format format = Format::Rss;
    QString title;
    QString link;
    QString description;
    QString author;
    QString image;
    /// Where the publisher says that the feed has moved.
    QString newUrl;
    /// The next page of a paged feed.
    QString nextUrl;
    /// `itunes:block`, which hosts set on personal feeds.
    bool blocked = false;
    /// Meant to be heard from its first episode on.
    bool isSerial = false;
    PodcastTags podcast;
    PodPassTags podPass;
    /// The channel's Open Membership elements, in the shape of JSON Feed's `_om`.
    QJsonObject membership;
    /// In document order.
    QList<Item> items;
    /// Translated notes on what had to be repaired or left out.
    QStringList warnings;
};

} // namespace latchkey::feed
