#pragma once

#include "core/feed/Feed.h"
#include <QMultiMap>

namespace latchkey::feed {

/// How well an element says what several may say.
enum class Rank { None, LastResort, Fallback, Usual, Best };

/// Keeps the first value of the highest rank, so that the order of elements does not matter.
template <typename T>
class Ranked {
public:
    void offer(Rank rank, T value)
    {
        if (rank > m_rank && value != T()) {
            m_rank = rank;
            m_value = std::move(value);
        }
    }
    const T& value() const { return m_value; }

private:
    Rank m_rank = Rank::None;
    T m_value{};
};

struct Markup {
    QByteArray html;
    QString base;

    bool operator==(const Markup& other) const { return html == other.html; }
};

/// A picture that Media RSS lists.
struct MediaPicture {
    Attachment picture;
    int width = 0;
    bool isThumbnail = false;
};

/// An item while its elements are being read.
struct ItemDraft {
    Item item;
    Ranked<QString> title;
    Ranked<QString> link;
    Ranked<QString> author;
    Ranked<QString> image;
    Ranked<QDateTime> published;
    Ranked<double> duration;
    Ranked<Markup> summary;
    Ranked<Markup> itunesSummary;
    Ranked<Markup> content;
    QList<Enclosure> enclosures;
    /// From Media RSS, where they may be one recording in several forms.
    QList<Enclosure> renditions;
    QList<MediaPicture> pictures;
    /// Open Membership's elements, in the shape of JSON Feed's `_om`.
    QJsonObject membership;
    /// How many of its transcripts have times.
    qsizetype timedTranscripts = 0;
    bool isTrailer = false;
};

struct FeedDraft {
    Feed feed;
    Ranked<QString> title;
    Ranked<QString> link;
    Ranked<QString> author;
    Ranked<QString> image;
    Ranked<QString> description;
    QMultiMap<QDateTime, Enclosure> trailers;

    /// Makes room for up to this many items.
    void expect(qsizetype count);
    /// Leaves out an item that has nothing in it.
    void add(ItemDraft draft);
    void addTrailer(const Enclosure& trailer, const QDateTime& published);
    Feed finish();
};

/// A length of zero or less, which publishers write when they do not know it, is none.
Enclosure makeEnclosure(QString url, const QString& type, const QString& length);

} // namespace latchkey::feed
