#pragma once

#include "core/http/Backoff.h"
#include "core/library/Records.h"

#include <functional>

#include <QCollator>

namespace latchkey::library {

class Database;

/// The order in which people expect names.
QCollator nameCollator();

class Table {
public:
    Table(Database& database, Changes& changes) : m_database(database), m_changes(changes) {}

protected:
    Database& m_database;
    Changes& m_changes;
};

/// Subscriptions. Those whose removal can still be undone are left out unless a function says otherwise.
class FeedTable : public Table {
public:
    using Table::Table;

    bool any() const;
    /// By title.
    QList<FeedRecord> all() const;
    /// The same, at a fraction of the cost.
    QList<FeedSummary> summaries() const;
    std::optional<FeedRecord> find(FeedId id) const;
    QList<FeedRecord> withLogin() const;
    /// The names of their keychain entries, by feed. Removed ones too.
    QMap<FeedId, QString> loginEntries() const;
    QList<FeedRecord> withMembership() const;
    QList<FeedRecord> withPreferences() const;
    /// Those with a login to this publisher.
    QList<FeedRecord> ofPublisher(const QString& publisher) const;
    /// Removed ones too. Zero if there is none.
    FeedId withAddressKey(qint64 key) const;

    FeedId insert(qint64 addressKey);
    /// Stores everything but the unread count.
    void update(const FeedRecord& feed);

    /// Each with a line for each level.
    QStringList folders() const;
    void setFolder(FeedId id, const QStringList& folder);
    /// The unread count is stored, since the sidebar shows hundreds at once.
    void recount(FeedId id);
    /// An invalid time undoes the removal.
    void setRemoved(FeedId id, const QDateTime& time);
    QList<FeedId> removedBefore(const QDateTime& time) const;
    /// Deletes a feed with its items, and marks its keychain entries as stale and its login for revoking.
    void purge(FeedId id);

private:
    void noteForSync(FeedId id, const QString& publicUrl);
};

/// What publishers wrote.
class ItemTable : public Table {
public:
    using Table::Table;

    std::optional<ItemRecord> find(ItemId id) const;
    std::optional<ItemRecord> findWithText(ItemId id) const;
    QList<KnownItem> known(FeedId feed) const;
    /// The addresses that a login has replaced.
    QList<std::pair<ItemId, QString>> publicEnclosures(FeedId feed) const;
    /// The item whose link or id is one of these. Zero if there is none.
    ItemId withAddress(FeedId feed, const std::pair<QString, QString>& addresses) const;

    /// Hidden ones too, newest first. Only those that the listener has kept or begun come with their text.
    void forEachStored(FeedId feed, const std::function<void(const StoredItem&)>& visit) const;
    ItemId insert(FeedId feed, const secrets::Cleared<IncomingItem>& incoming, bool fromLogin, const QDateTime& now);
    void update(ItemId id, const secrets::Cleared<IncomingItem>& incoming, bool fromLogin);
    void storeUnlocked(ItemId id, FeedId feed, const secrets::Cleared<IncomingItem>& full);
    /// To be called after inserting or updating a feed's items.
    void finishStoring(FeedId feed);

    /// Hides what only a login brought, unless it is downloaded, and goes back to the public enclosures.
    void hidePrivate(FeedId feed);
    void showPrivate(FeedId feed);
    /// For a feed that turns out to be private itself.
    void forgetPublicEnclosures(FeedId feed);
};

/// All that one feed's publisher has sent, across the tables.
class TextTable : public Table {
public:
    using Table::Table;
    using Rewriter = std::function<QString(TextKind, const QString&)>;

    void rewrite(FeedId feed, const Rewriter& rewriter);
};

constexpr qint64 unlimited = -1;

/// Which items make up each list.
class ListTable : public Table {
public:
    using Table::Table;

    /// Newest first, but the queue in its own order, and unfinished downloads before finished ones.
    QList<ItemId> matching(const ItemFilter& filter, qint64 limit = unlimited) const;
    QList<int> seasons(FeedId feed) const;
    /// It shows there until it is begun, queued or marked as played.
    void addToInbox(ItemId id);

private:
    QList<ItemId> whole(const ItemFilter& filter, qint64 limit) const;
    bool passes(ItemId id, const ItemFilter& filter) const;
};

/// The full-text index. Storing an item only notes it in a backlog, which is worked off afterwards. The index is cut
/// into parts, and a search reads the newest ones until its page is full.
class SearchTable : public Table {
public:
    using Table::Table;

    /// Newest first, and of what has been indexed.
    QList<ItemId> find(const QString& typed, qint64 limit) const;
    qint64 backlog() const;
    void markStale(ItemId id);
    /// The backlog, in the order in which `index` should get it.
    QList<ItemId> planIndexing();
    /// Takes these out of the backlog.
    void index(const QList<ItemId>& ids);
    /// Forgets every word.
    void startOver();
};

/// Chapters and transcripts, kept for when there is no connection.
class DocumentTable : public Table {
public:
    using Table::Table;

    QByteArray find(ItemId id, Document kind) const;
    void store(ItemId id, const secrets::Cleared<ItemDocument>& document);
};

class DownloadTable : public Table {
public:
    using Table::Table;

    /// In the order in which they were asked for.
    QList<PendingDownload> pending() const;
    std::optional<PendingDownload> find(ItemId id) const;
    /// Also resumes one that is paused.
    void request(ItemId id, bool isAutomatic);
    void pause(ItemId id, const QString& problem, bool isWorthRetrying);
    void remove(ItemId id);
    /// Newest first, and without their sizes.
    QList<SavedFile> saved() const;
    /// Those that are unplayed and were never asked for.
    QList<ItemId> untouchedAmongNewest(FeedId feed, int count) const;

private:
    void noteChange(ItemId id);
};

/// The latest failures, each once.
class ProblemTable : public Table {
public:
    using Table::Table;

    QList<Problem> recent() const;
    void add(FeedId feed, const QString& subject, const QString& message);
    void clear();
};

/// What the listener did. It is kept apart from the items, so that no refresh can touch it.
class StateTable : public Table {
public:
    using Table::Table;

    /// Returns those that were not so already.
    QList<ItemId> setRead(const QList<ItemId>& ids, bool read);
    void setStarred(ItemId id, bool starred);
    void setPosition(ItemId id, double seconds);
    /// Adds another library's marks, and takes its position if that is the later one.
    void merge(ItemId id, const ItemState& other);
    void setMeasuredDuration(ItemId id, double seconds);
    void setFile(ItemId id, const QString& file);

    /// Zero if there is none.
    ItemId firstUnread(const QList<ItemId>& ids) const;
    QStringList files(FeedId feed) const;
};

class QueueTable : public Table {
public:
    using Table::Table;

    QList<ItemId> all() const;
    /// An item that is in the queue keeps its place.
    void append(ItemId id);
    /// Adds the item at this row, or moves it there.
    void place(ItemId id, qsizetype row);
    void remove(ItemId id);

private:
    void noteChange(ItemId id);
};

/// The fediverse timeline.
class PostTable : public Table {
public:
    using Table::Table;

    /// Newest first.
    QList<PostId> all() const;
    std::optional<PostRecord> find(PostId id) const;
    /// Says whether the entry is new. Unless it `replaces`, what another source brought stays.
    bool store(const QString& entry, const QString& uri, const QString& source, const QDateTime& published,
               const QJsonObject& body, bool replaces);
    void setBody(PostId id, const QJsonObject& body);
    void removeFrom(const QString& source);

    void setCheck(const QString& uri, const secrets::Cleared<PostCheck>& check);
    void forgetChecks(FeedId feed);
};

/// What a sync server has not had yet.
class SyncTable : public Table {
public:
    using Table::Table;

    QList<SubscriptionChange> subscriptionChanges() const;
    void noteSubscription(const QString& url, bool added);
    /// Forgets the change, unless it has since been reversed.
    void settleSubscription(const QString& url, std::optional<bool> ifAdded);

    QList<Progress> unsentProgress(int limit) const;
    void markSent(const Progress& progress);
    /// False if it is older than what the library has, or the same.
    bool takeProgress(FeedId feed, const Progress& progress);

    /// For a new server, which has had nothing.
    void startOver();
};

/// The shows that each PodPass login named.
class CompatibleTable : public Table {
public:
    using Table::Table;

    QList<CompatibleFeed> of(FeedId source) const;
    QList<FeedId> sourcesFor(const QString& url) const;
    void replace(FeedId source, const secrets::Cleared<QList<CompatibleFeed>>& feeds);
};

class SettingTable : public Table {
public:
    using Table::Table;

    /// Random, and made with the library.
    QString installationId() const { return value(QStringLiteral("installation")); }
    QString value(const QString& name) const;
    QList<std::pair<QString, QString>> all() const;
    void set(const QString& name, const QString& value);
};

/// Keychain entries that nothing refers to, kept until deleting them has worked.
class StaleSecretTable : public Table {
public:
    using Table::Table;

    QStringList dueAt(const QDateTime& time) const;
    void add(const QString& name, const QDateTime& due);
    /// For a login that is ended rather than replaced. It counts once the last feed has let go of the entry.
    void markForRevoking(const QString& name);
    bool isToBeRevoked(const QString& name) const;
    void remove(const QString& name);
};

/// Which device keys are in the keychain.
class DeviceKeyTable : public Table {
public:
    using Table::Table;

    QString thumbprint(const QString& publisher) const;
    void set(const QString& publisher, const QString& entry, const QString& thumbprint);
    /// Marks the key as stale, unless a login to the publisher is left.
    void release(const QString& publisher);
};

class WalletTable : public Table {
public:
    using Table::Table;

    QList<WalletRecord> all() const;
    void add(const WalletRecord& record);
    /// Also marks its keychain entry as stale.
    void remove(const QString& entry);
};

class WaitTable : public Table {
public:
    using Table::Table;

    http::Wait find(const QString& origin) const;
    void set(const QString& origin, const http::Wait& wait);
};

/// Everything that can be asked of the library, on one connection.
struct Tables {
    Database& database;
    Changes& changes;

    FeedTable feeds{database, changes};
    ItemTable items{database, changes};
    TextTable texts{database, changes};
    ListTable lists{database, changes};
    SearchTable search{database, changes};
    DocumentTable documents{database, changes};
    DownloadTable downloads{database, changes};
    ProblemTable problems{database, changes};
    StateTable states{database, changes};
    QueueTable queue{database, changes};
    PostTable posts{database, changes};
    SyncTable sync{database, changes};
    CompatibleTable compatible{database, changes};
    SettingTable settings{database, changes};
    StaleSecretTable staleSecrets{database, changes};
    DeviceKeyTable deviceKeys{database, changes};
    WalletTable wallet{database, changes};
    WaitTable waits{database, changes};
};

} // namespace latchkey::library
