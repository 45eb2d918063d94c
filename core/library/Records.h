#pragma once

#include "core/feed/Feed.h"
#include "core/library/Access.h"
#include "core/library/Membership.h"

#include <QSet>

namespace latchkey::library {

using FeedId = qint64;
using ItemId = qint64;

/// What tells whether a feed has changed since it was last stored.
struct Validators {
    QByteArray etag;
    QByteArray lastModified;
    qint64 bodyHash = 0;
};

struct FeedRecord {
    FeedId id = 0;
    /// The public address, or a redacted one if `hasSecretAddress`.
    QString url;
    qint64 addressKey = 0;
    bool hasSecretAddress = false;
    bool allowsHttp = false;
    /// The name of its keychain entry; empty without a login.
    QString credential;
    Access access;
    /// Whom the Open Membership login is with. It is fixed at login, whatever the feed says later.
    QString publisher;
    Membership membership;

    QString title;
    QString link;
    QString description;
    QString author;
    QString image;
    /// `manageUrl` is from the private feed, and the rest from the public one.
    feed::PodPassTags podPass;

    Validators validators;
    QDateTime refreshedAt;
    QString error;
    bool gone = false;
    int unread = 0;

    bool isLoggedIn() const { return !credential.isEmpty(); }
    bool isPrivate() const { return hasSecretAddress || isLoggedIn(); }
};

struct ItemState {
    bool read = false;
    bool starred = false;
    double position = 0;
    /// Relative to the data folder; empty unless downloaded.
    QString file;
};

/// Its content and chapters are there only where they were asked for.
struct ItemRecord : feed::Item {
    ItemId id = 0;
    FeedId feedId = 0;
    ItemState state;
};

/// Digests by which an item is known again. Zero stands for none.
struct ItemKeys {
    qint64 guid = 0;
    /// Of the address without its query, where signatures live.
    qint64 enclosure = 0;
    /// Of the title and the date.
    qint64 title = 0;
    /// Seconds since 1970.
    qint64 published = 0;
};

struct KnownItem {
    ItemId id = 0;
    ItemKeys keys;
    qint64 fingerprint = 0;
};

/// An item as it is about to be stored.
struct IncomingItem {
    feed::Item item;
    ItemKeys keys;
    /// Differs when anything that is stored differs.
    qint64 fingerprint = 0;
};

struct ItemFilter {
    enum class Kind { Feed, Unread, Starred, Downloaded };
    Kind kind = Kind::Feed;
    FeedId feedId = 0;

    bool operator==(const ItemFilter&) const = default;
};

/// A show that a PodPass login can be adopted for.
struct CompatibleFeed {
    QString url;
    QString title;
    QString image;
};

/// What may be said openly about a secret that belongs to no one feed.
struct WalletRecord {
    /// The numbers are stored.
    enum class Kind { Bundle, Gift, Payment, PendingMembership };

    /// The name of its keychain entry.
    QString entry;
    Kind kind = Kind::Bundle;
    QString publisher;
    QJsonObject details;
};

/// What a transaction changed, so that views read only that again.
struct Changes {
    QSet<FeedId> feeds;
    /// The feeds whose items came, went or changed in bulk.
    QSet<FeedId> itemLists;
    QSet<ItemId> items;
    /// Whether an item was read, starred or downloaded, or the reverse.
    bool marks = false;
    /// The wallet, or a device key.
    bool wallet = false;
    /// Another process wrote, so anything may differ.
    bool everything = false;
};

} // namespace latchkey::library
