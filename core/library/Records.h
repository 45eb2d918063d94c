#pragma once

#include "core/feed/Feed.h"
#include "core/library/Access.h"
#include "core/library/FeedPreferences.h"
#include "core/library/Membership.h"
#include "core/library/Settings.h"
#include "core/library/Staleness.h"
#include "core/library/Stamps.h"

#include <QSet>

namespace latchkey::library {

using FeedId = qint64;
using ItemId = qint64;
using PostId = qint64;

/// What tells whether a feed has changed since it was last stored.
struct Validators {
    QByteArray etag;
    QByteArray lastModified;
    qint64 bodyHash = 0;
    /// Until when its cache headers say that there is no need to ask.
    QDateTime freshUntil;
    /// Why the archive behind this body broke off.
    QString shortfall;

    /// Of a feed that has been read, for a fetch that parses its first page whatever it holds, and not the archive
    /// again. No body's hash is even.
    static Validators ofUnknownBody() { return {.bodyHash = 2}; }
    Validators forgettingBody() const { return wasEverRead() ? ofUnknownBody() : Validators(); }
    bool wasEverRead() const { return bodyHash != 0; }
};

constexpr int toleratedFailures = 2;

/// How a feed stands to the reader account.
struct AccountTies {
    /// It is on the server, or is to be.
    bool isWanted = false;
    /// Only the account has brought it, so other kinds of sync do not hear of it.
    bool isOwned = false;
    /// Its items come from the server alone.
    bool isServed = false;

    bool operator==(const AccountTies&) const = default;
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
    /// From the outermost folder in.
    QStringList folder;
    /// What the listener has chosen for this feed.
    QJsonObject preferences;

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
    /// It only holds sounds from the timeline for the player, and is no subscription.
    bool isInternal = false;
    bool isSerial = false;
    feed::PodcastTags podcast;
    /// Another of the listener's machines has a login that cannot be shared with this one.
    bool hasLoginElsewhere = false;
    /// How many refreshes in a row have failed while the network worked, and when the last did.
    int failures = 0;
    QDateTime failedAt;
    /// The certificate that `error` is about, as `http::Pin::toText` has it.
    QString refusedCertificate;
    /// The date of its newest item.
    QDateTime newestItem;
    /// `AccountTable` stores these.
    AccountTies account;

    FeedPreferences chosen() const { return FeedPreferences::fromJson(preferences); }

    bool isLoggedIn() const { return !credential.isEmpty(); }
    bool hasWorkingLogin() const { return isLoggedIn() && access.state != AccessState::Expired; }
    bool isPrivate() const { return hasSecretAddress || isLoggedIn(); }
    /// It has a login, or offers one.
    bool isGated() const { return isPrivate() || membership.exists() || access.state != AccessState::Public; }
    bool keepsFailing() const { return failures > toleratedFailures; }
    Staleness stalenessAt(const QDateTime& now) const
    {
        return stalenessOf(gone, keepsFailing() ? refreshedAt : now, newestItem, now);
    }
};

/// What a list of thousands of feeds shows of each.
struct FeedSummary {
    FeedId id = 0;
    QString title;
    QString image;
    QString link;
    QStringList folder;
    Access access;
    int unread = 0;
    bool hasError = false;
    bool isStale = false;
    bool isOnAir = false;
    QDateTime newestItem;
};

struct ItemState {
    bool read = false;
    bool starred = false;
    double position = 0;
    /// Relative to the data folder if it is in there; empty unless downloaded.
    QString file;
    /// When it was last played, or marked as read or unread.
    QDateTime changedAt;
    bool queued = false;
};

/// Its content, attachments, chapters and podcast tags are there only where they were asked for.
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
    /// Past the age limit, and kept only so that it is known again.
    bool isExpired = false;
};

/// An item with all that it takes to store it in another library.
struct StoredItem {
    ItemRecord record;
    ItemKeys keys;
    bool isPrivateOnly = false;
    bool isInInbox = false;
};

/// What its publisher said when asked for a post.
struct PostCheck {
    /// Zero if it has not been asked.
    FeedId feed = 0;
    bool isGated = false;
    QDateTime validUntil;
    QDateTime openedAt;
    /// The whole post; empty if it was withheld.
    QJsonObject opened;
};

struct IncomingPost {
    /// What tells one entry from another, where `uri` is the same for a post and its boosts.
    QString entry;
    QString uri;
    QString source;
    QDateTime published;
    QJsonObject body;
    QDateTime hiddenUntil;
    /// It belongs to the timeline, and was not merely opened.
    bool isListed = true;
};

struct PostRecord {
    PostId id = 0;
    /// The home server or the actor that it came from.
    QString source;
    QJsonObject body;
    PostCheck check;
};

/// An item as it is about to be stored.
struct IncomingItem {
    feed::Item item;
    ItemKeys keys;
    /// Differs when anything that is stored differs.
    qint64 fingerprint = 0;
};

struct ItemFilter {
    enum class Kind { Feed, Unread, Starred, Downloaded, InProgress, Queued, Inbox, Today, Folder, Search, History };
    enum class Only { All, Unread, Downloaded, InProgress };

    Kind kind = Kind::Feed;
    FeedId feedId = 0;
    /// What was searched for, or a folder with a line for each level.
    QString text;
    /// Which day it is, in local time.
    QDate day;
    Only only = Only::All;
    /// Zero for all.
    int season = 0;
    bool oldestFirst = false;

    bool operator==(const ItemFilter&) const = default;
    /// However each is narrowed or ordered.
    bool isSameList(const ItemFilter& other) const
    {
        return kind == other.kind && feedId == other.feedId && text == other.text;
    }
};

/// The numbers are stored.
enum class Document {
    ChapterFile,
    EmbeddedChapters,
    Transcript,
    /// The article from the item's page; or why that page gave none.
    FullText,
    PageRefusal,
    /// Which chapters the listener has ticked or unticked.
    ChapterChoices,
};

struct ItemDocument {
    Document kind = Document::ChapterFile;
    /// JSON.
    QByteArray body;
};

/// What a column of a publisher's text holds.
enum class TextKind { Text, Address, Html, Json };

/// A download that has been asked for and is not yet whole.
struct PendingDownload {
    ItemId item = 0;
    bool isPaused = false;
    bool isAutomatic = false;
    bool isWorthRetrying = false;
    /// Why it paused, unless the listener paused it.
    QString problem;
};

struct SavedFile {
    ItemId item = 0;
    FeedId feed = 0;
    QString file;
    bool isPlayed = false;
    bool isBegun = false;
    /// Starred or queued.
    bool isKept = false;
    qint64 size = 0;
};

struct Problem {
    QDateTime time;
    FeedId feed = 0;
    QString feedTitle;
    /// An episode's title, or empty if it is about the feed.
    QString subject;
    QString message;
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
    enum class Kind {
        Bundle,
        Gift,
        Payment,
        PendingMembership,
        UnknownMembers,
        SyncAccount,
        FediverseAccount,
        SyncFolder,
        ReaderAccount
    };

    /// The name of its keychain entry.
    QString entry;
    Kind kind = Kind::Bundle;
    QString publisher;
    QJsonObject details;
};

/// What a transaction changed, so that views read only that again.
struct Changes {
    /// When it began.
    QDateTime time;
    /// The feeds whose unread count is worked out again before it commits.
    QSet<FeedId> staleCounts;
    QSet<FeedId> feeds;
    /// The feeds whose items came, went or changed in bulk.
    QSet<FeedId> itemLists;
    QSet<ItemId> items;
    /// Whether an item was read, starred or downloaded, or the reverse.
    bool marks = false;
    /// Posts came or went; or some post changed.
    bool timeline = false;
    bool posts = false;
    /// Items that have just been published.
    QList<ItemId> news;
    /// The items whose chapters, transcript or full text came.
    QSet<ItemId> documents;
    /// There is more to index; or more has been indexed.
    bool backlog = false;
    bool index = false;
    bool downloads = false;
    bool problems = false;
    bool queue = false;
    bool memories = false;
    /// All from this one on are new. Zero if there is none.
    ItemId firstNewItem = 0;
    /// Downloads to delete once it has committed.
    QStringList orphanedFiles;
    /// Who has something new to be sent.
    Channels unsent;
    /// Their names.
    QSet<QString> settings;
    /// The wallet, or a device key.
    bool wallet = false;
    /// Another process wrote, so anything may differ.
    bool everything = false;

    bool touches(const Setting& setting) const
    {
        return everything || settings.contains(QString::fromLatin1(setting.name));
    }
};

} // namespace latchkey::library
