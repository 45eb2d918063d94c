#pragma once

#include "core/base/Result.h"

#include <QJsonObject>
#include <QUrl>

namespace latchkey::fediverse {

struct Attachment {
    /// `image`, `audio`, or anything else for what is only linked.
    QString kind;
    QString url;
    QString preview;
    QString description;
};

struct LinkCard {
    QString url;
    QString title;
    QString description;
    QString image;
};

struct Post {
    /// The id of the object, which for a boost is that of the post boosted.
    QString uri;
    /// What tells one entry of the timeline from another.
    QString entry;
    /// On the home server; empty for a post from an outbox.
    QString statusId;
    QString url;
    QString author;
    QString handle;
    QString avatar;
    QString boostedBy;
    /// When it entered the timeline.
    QDateTime published;
    QString title;
    QString warning;
    /// HTML, not yet sanitised.
    QString content;
    /// The title of the user's filter that it is folded away under.
    QString filter;
    QList<Attachment> attachments;
    LinkCard card;
    /// Addresses by short code.
    QJsonObject emoji;
    bool isSensitive = false;
    /// It has a summary and no more.
    bool isTeaser = false;
    bool favourited = false;
    bool boosted = false;
    bool bookmarked = false;

    QJsonObject toJson() const;
    static Post fromJson(const QJsonObject& json);
};

/// Nothing for a status that is malformed or that the user's filters hide. `keywordFilters` are those of the first
/// version of the API, for servers that do not filter by themselves.
std::optional<Post> readStatus(const QJsonValue& status, const QJsonArray& keywordFilters);

/// An ActivityPub object. It is refused unless its id is on the origin that it came from.
Result<Post> readObject(const QJsonObject& object, const QUrl& cameFrom);

/// A link in ActivityStreams: a string, an object with an address, or a list of either.
QString addressIn(const QJsonValue& link);

} // namespace latchkey::fediverse
