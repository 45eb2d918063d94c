#pragma once

#include "core/base/Clock.h"
#include "core/base/Worker.h"
#include "core/library/Backups.h"
#include "core/library/Database.h"
#include "core/library/Settings.h"
#include "core/library/Tables.h"

#include <QDir>

namespace latchkey::library {

/// The SQLite library in a data folder. Small reads run at once on the main thread, long ones on a reader thread,
/// and writes one after another on a writer thread. Another process may use the same folder.
class Library : public QObject {
    Q_OBJECT

public:
    /// Creates or migrates the library as needed. After `Cause::Damaged`, `Backups` has the ways on.
    static Result<std::unique_ptr<Library>> open(const QString& folder, const Clock& clock);
    ~Library() override;

    const QDir& folder() const { return m_folder; }
    QString installationId();
    /// Deletes a file that the library named, and its folder if that is then empty.
    void removeFile(const QString& file) const;

    /// If the query fails, `failed` is emitted and the result is empty.
    template <typename Query, typename T = std::invoke_result_t<Query&, const Tables&>>
    T read(Query query)
    {
        try {
            return query(std::as_const(m_reader.tables));
        } catch (const DatabaseError& error) {
            emit failed(explain(error));
            return {};
        }
    }

    /// Runs `query` on the reader thread, on the library as it is at that moment. Dropping the task breaks it off.
    template <typename Query, typename T = std::invoke_result_t<Query&, const Tables&>>
    Task<Result<T>> readAtLength(Query query)
    {
        const auto waiter = std::make_shared<Done>();
        auto work = [this, query = std::move(query), waiter = std::weak_ptr(waiter)]() -> Result<T> {
            try {
                const Transaction snapshot(m_listReader.database, Transaction::Kind::Reading);
                const Interruption interruption(m_listReader.database, waiter);
                return Result<T>(std::in_place, query(std::as_const(m_listReader.tables)));
            } catch (const DatabaseError& error) {
                return waiter.expired() ? Error{Cause::Storage, error.message} : explain(error);
            }
        };
        co_return co_await runOn(m_listing, std::move(work));
    }

    /// Runs `change` in a transaction, even if the task is dropped. It may return a value.
    template <typename Change, typename T = std::invoke_result_t<Change&, Tables&>>
    auto write(Change change)
    {
        if constexpr (std::is_void_v<T>) {
            return runOn(m_writing, [this, change = std::move(change)]() mutable { return commit(std::ref(change)); });
        } else {
            return runOn(m_writing, [this, change = std::move(change)]() mutable -> Result<T> {
                std::optional<T> value;
                const auto committed = commit([&](Tables& tables) { value.emplace(change(tables)); });
                if (!committed)
                    return committed.error();
                return std::move(*value);
            });
        }
    }

    /// Changes one feed's record, if it is still there.
    Task<Result<>> changeFeed(FeedId id, std::function<void(FeedRecord&)> change);

    /// A write that nobody waits for. If it fails, `failed` is emitted.
    void post(std::function<void(Tables&)> change);
    void postToFeed(FeedId id, std::function<void(FeedRecord&)> change);

    QList<FeedRecord> feeds();
    QList<FeedRecord> feedsWithMembership();
    std::optional<FeedRecord> feed(FeedId id);
    std::optional<ItemRecord> item(ItemId id);
    std::optional<ItemRecord> itemWithText(ItemId id);
    Task<Result<QList<ItemId>>> itemIds(ItemFilter filter, qint64 limit = unlimited);
    /// Works off the search index's backlog, in steps between which other writes get their turn.
    Task<Result<>> index();
    /// What `setSetting` was last given, even if it is not written yet.
    QString setting(const QString& name);
    QString setting(const Setting& which);
    void setSetting(const Setting& which, const QString& value) { setSetting(QString::fromLatin1(which.name), value); }
    void setSetting(const QString& name, const QString& value);

    /// Does nothing for a library without feeds, whose copies would push better ones out.
    Task<Result<>> backUpIfDue();
    Task<Result<>> backUp();
    /// Empties the write-ahead log and deletes the backups, so that what was overwritten cannot be read there either.
    /// In libraries that were set aside as damaged, it overwrites `secrets`.
    Task<Done> eraseHistory(QList<Secret> secrets = {});

    /// From now on, `changed` also reports what other processes write.
    void watchOtherProcesses();

signals:
    void changed(const latchkey::library::Changes& changes);
    void failed(const latchkey::Error& error);

private:
    struct Connection {
        explicit Connection(const QString& path) : database(path), tables{database, changes} {}

        Database database;
        Changes changes;
        Tables tables;
    };

    Library(const QDir& folder, const Clock& clock);
    Result<> commit(const std::function<void(Tables&)>& change);
    void checkForOtherWriters();
    /// On any thread. After damage, nothing more is written.
    Error explain(const DatabaseError& error);

    QDir m_folder;
    Backups m_backups;
    const Clock& m_clock;
    std::atomic<bool> m_isDamaged = false;
    Connection m_writer;
    Connection m_reader;
    Connection m_listReader;
    qint64 m_dataVersion = 0;
    /// Names and values, in the order of their writes.
    QList<std::pair<QString, QString>> m_unwrittenSettings;
    QThreadPool m_copying;
    QThreadPool m_writing;
    QThreadPool m_listing;
};

Error unknownFeedError(FeedId id);
Error unknownItemError(ItemId id);

} // namespace latchkey::library
