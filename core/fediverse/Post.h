#pragma once

#include "core/library/Records.h"

#include <QJsonObject>
#include <QUrl>

namespace latchkey::fediverse {

struct Attachment {
    /// `image`, `audio`, `video`, `gifv`, or anything else for what is only linked.
    QString kind;
    QString url;
    QString preview;
    QString description;

    bool isPlayable() const { return kind == u"audio" || kind == u"video" || kind == u"gifv"; }
};

struct LinkCard {
    QString url;
    QString title;
    QString description;
    QString image;
};

struct Poll {
    struct Option {
        QString title;
        /// Some are kept secret until the end.
        std::optional<qint64> votes;
        bool isChosen = false;
    };

    /// On the home server; empty in a post from an outbox.
    QString id;
    /// Empty if the post has no poll.
    QList<Option> options;
    QDateTime end;
    qint64 voters = 0;
    bool takesSeveral = false;
    bool isClosed = false;
    bool hasVoted = false;

    bool isOver(const QDateTime& now) const { return isClosed || (end.isValid() && end <= now); }
    /// Mastodon's shape, which is also the stored one.
    QJsonObject toJson() const;
    static Poll fromJson(const QJsonValue& json);
};

/// One of the user's filters that a post falls under.
struct FilterMatch {
    QString title;
    /// `warn`, `hide` or `blur`.
    QString action;
    /// Where it applies, such as `home` or `thread`; everywhere if none is named.
    QStringList contexts;
    QDateTime end;

    bool applies(const QString& context, const QDateTime& now) const
    {
        return (contexts.isEmpty() || contexts.contains(context)) && (!end.isValid() || now < end);
    }
};

struct Post {
    /// The id of the object, which for a boost is that of the post boosted.
    QString uri;
    /// What tells one entry of the timeline from another.
    QString entry;
    /// The home server's ids, which a post from an outbox lacks. `entryId` and `boosterId` are of the boost.
    QString statusId;
    QString entryId;
    QString accountId;
    QString boosterId;
    QString parentId;
    QString url;
    QString author;
    QString handle;
    QString avatar;
    QString boostedBy;
    /// When it entered the timeline.
    QDateTime published;
    QDateTime edited;
    QString title;
    QString warning;
    /// HTML, not yet sanitised.
    QString content;
    QString visibility;
    /// Handles.
    QStringList mentions;
    /// Their ids on the home server, by the addresses that the text links.
    QJsonObject mentionIds;
    QList<FilterMatch> filters;
    /// The title of the filter that it is folded away under.
    QString filter;
    QList<Attachment> attachments;
    LinkCard card;
    Poll poll;
    /// The stored form of the post that it quotes, if any.
    QJsonObject quote;
    /// Addresses by short code.
    QJsonObject emoji;
    qint64 replies = 0;
    bool isSensitive = false;
    /// It has a summary and no more.
    bool isTeaser = false;
    bool favourited = false;
    bool boosted = false;
    bool bookmarked = false;
    /// GoToSocial keeps it from other servers.
    bool isLocalOnly = false;

    bool isBoost() const { return entry != uri; }
    /// A summary with no text may still warn of a picture or a quote.
    bool isBareSummary() const { return isTeaser && attachments.isEmpty() && quote.isEmpty(); }
    bool isHiddenIn(const QString& context, const QDateTime& now) const;
    QJsonObject toJson() const;
    static Post fromJson(const QJsonObject& json);
    library::IncomingPost asIncoming(const QString& source, bool isListed) const;
};

QString plainText(const QString& html);
/// From Mastodon's shape, which is also the stored one.
void readMediaAndCard(const QJsonValue& status, Post& post);

constexpr qsizetype attachmentLimit = 16;

} // namespace latchkey::fediverse
