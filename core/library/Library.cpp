#include "core/library/Library.h"

#include "core/base/FileLock.h"
#include "core/base/Tr.h"
#include "core/library/Migrations.h"

#include <QFileSystemWatcher>

namespace latchkey::library {

namespace {

std::function<void(Tables&)> feedChange(FeedId id, std::function<void(FeedRecord&)> change)
{
    return [id, change = std::move(change)](Tables& tables) {
        if (auto feed = tables.feeds.find(id)) {
            change(*feed);
            tables.feeds.update(*feed);
        }
    };
}

} // namespace

Result<std::unique_ptr<Library>> Library::open(const QString& folder, const Clock& clock)
{
    const QDir directory(QDir(folder).absolutePath());
    if (!directory.exists()) {
        if (!directory.mkpath(u"."_s))
            return Error{Cause::Storage, Tr::tr("The data folder %1 cannot be created.").arg(directory.path())};
        QFile::setPermissions(directory.path(), QFile::ReadOwner | QFile::WriteOwner | QFile::ExeOwner);
    }
    const Backups backups(directory);
    // Switching a new file to WAL fails at once, rather than waiting, when two processes try it together.
    const FileLock opening(backups.openingLockPath());
    opening.lock();
    if (const auto sound = backups.check(clock.now()); !sound)
        return sound.error();
    try {
        return std::unique_ptr<Library>(new Library(directory, clock));
    } catch (const DatabaseError& error) {
        if (error.isDamage) {
            backups.suspectDamage();
            if (const auto sound = backups.check(clock.now()); !sound)
                return sound.error();
        }
        return Error{Cause::Storage, error.message};
    }
}

Library::Library(const QDir& folder, const Clock& clock)
    : m_folder(folder), m_backups(folder), m_clock(clock), m_writer(m_backups.libraryPath()),
      m_reader(m_backups.libraryPath()), m_listReader(m_backups.libraryPath())
{
    // This counts for a new file only. Larger pages halve the system calls of a first fetch.
    m_writer.database.runScript("PRAGMA page_size = 8192");
    migrate(m_writer.database, schemaMigrations(), m_backups.folder());
    m_writer.database.runScript(
        "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL; PRAGMA foreign_keys = ON;"
        "PRAGMA secure_delete = ON; PRAGMA wal_autocheckpoint = 3000; PRAGMA journal_size_limit = 32000000;");
    m_dataVersion = m_writer.database.column<qint64>("PRAGMA data_version").first();
    m_writing.setMaxThreadCount(1);
    m_listing.setMaxThreadCount(1);
}

Library::~Library()
{
    m_writing.waitForDone();
    m_listing.waitForDone();
    if (m_isDamaged) {
        for (Connection* connection : {&m_writer, &m_reader, &m_listReader})
            connection->database.leaveAsItIs();
    }
}

Error Library::explain(const DatabaseError& error)
{
    if (error.isDamage && !m_isDamaged.exchange(true))
        m_backups.suspectDamage();
    return {Cause::Storage, error.message};
}

Task<Result<>> Library::backUpIfDue()
{
    if (!m_backups.isDue(m_clock.now()) || !read([](const Tables& tables) { return tables.feeds.any(); }))
        co_return Done();
    co_return co_await backUp();
}

Task<Result<>> Library::backUp()
{
    // On a connection of its own, so that neither lists nor writes wait for it.
    const auto copy = [this, now = m_clock.now()]() -> Result<> {
        try {
            Database source(m_backups.libraryPath());
            m_backups.make(source, now);
            return Done();
        } catch (const DatabaseError& error) {
            return Error{Cause::Storage, Tr::tr("No backup could be made. %1").arg(explain(error).message)};
        }
    };
    co_return co_await runOn(m_copying, copy);
}

Result<> Library::commit(const std::function<void(Tables&)>& change)
{
    if (m_isDamaged)
        return explain(damageError());
    m_writer.changes = {m_clock.now()};
    try {
        Transaction transaction(m_writer.database);
        change(m_writer.tables);
        if (const ItemId first = m_writer.changes.firstNewItem; first != 0) {
            m_writer.tables.search.markStaleFrom(first);
            m_writer.tables.memories.attach(first);
        }
        for (const FeedId feed : std::as_const(m_writer.changes.staleCounts))
            m_writer.tables.feeds.recount(feed);
        transaction.commit();
    } catch (const DatabaseError& error) {
        return explain(error);
    }
    for (const QString& file : std::as_const(m_writer.changes.orphanedFiles))
        removeFile(file);
    QMetaObject::invokeMethod(this, [this, changes = m_writer.changes] { emit changed(changes); });
    return Done();
}

Task<Result<>> Library::changeFeed(FeedId id, std::function<void(FeedRecord&)> change)
{
    return write(feedChange(id, std::move(change)));
}

void Library::postToFeed(FeedId id, std::function<void(FeedRecord&)> change)
{
    post(feedChange(id, std::move(change)));
}

void Library::post(std::function<void(Tables&)> change)
{
    m_writing.start([this, change = std::move(change)] {
        if (const auto committed = commit(change); !committed)
            QMetaObject::invokeMethod(this, [this, error = committed.error()] { emit failed(error); });
    });
}

Task<Done> Library::eraseHistory(QList<Secret> secrets)
{
    return runOn(m_writing, [this, secrets = std::move(secrets)] {
        m_copying.waitForDone();
        m_backups.deleteAll();
        m_backups.overwriteInDamaged(secrets);
        try {
            m_writer.database.runScript("PRAGMA wal_checkpoint(TRUNCATE)");
        } catch (const DatabaseError&) {
            // The log also goes when the last process closes the library.
        }
        return Done();
    });
}

void Library::removeFile(const QString& file) const
{
    const QFileInfo info(m_folder, file);
    if (QFile::remove(info.filePath()))
        m_folder.rmdir(info.path());
}

QString Library::installationId()
{
    return read([](const Tables& tables) { return tables.settings.installationId(); });
}

QList<FeedRecord> Library::feeds()
{
    return read([](const Tables& tables) { return tables.feeds.all(); });
}

QList<FeedRecord> Library::feedsWithMembership()
{
    return read([](const Tables& tables) { return tables.feeds.withMembership(); });
}

std::optional<FeedRecord> Library::feed(FeedId id)
{
    return read([id](const Tables& tables) { return tables.feeds.find(id); });
}

std::optional<ItemRecord> Library::item(ItemId id)
{
    return read([id](const Tables& tables) { return tables.items.find(id); });
}

std::optional<ItemRecord> Library::itemWithText(ItemId id)
{
    return read([id](const Tables& tables) { return tables.items.findWithText(id); });
}

Task<Result<QList<ItemId>>> Library::itemIds(ItemFilter filter, qint64 limit)
{
    return readAtLength(
        [filter = std::move(filter), limit](const Tables& tables) { return tables.lists.matching(filter, limit); });
}

Task<Result<>> Library::index()
{
    constexpr qsizetype batch = 2048;
    const auto plan = [](Tables& tables) { return tables.search.planIndexing(); };
    while (read([](const Tables& tables) { return tables.search.backlog(); }) > 0) {
        const auto planned = co_await write(plan);
        if (!planned)
            co_return planned.error();
        for (qsizetype start = 0; start < planned->size(); start += batch) {
            const auto step = [ids = planned->mid(start, batch)](Tables& tables) { tables.search.index(ids); };
            if (const auto indexed = co_await write(step); !indexed)
                co_return indexed;
        }
    }
    co_return Done();
}

QString Library::setting(const Setting& which)
{
    const QString stored = setting(QString::fromLatin1(which.name));
    return stored.isEmpty() ? QString::fromLatin1(which.fallback) : stored;
}

QString Library::setting(const QString& name)
{
    const auto unwritten = std::find_if(m_unwrittenSettings.crbegin(), m_unwrittenSettings.crend(),
                                        [&](const auto& setting) { return setting.first == name; });
    if (unwritten != m_unwrittenSettings.crend())
        return unwritten->second;
    return read([&](const Tables& tables) { return tables.settings.value(name); });
}

void Library::setSetting(const QString& name, const QString& value)
{
    m_unwrittenSettings.emplaceBack(name, value);
    post([name, value](Tables& tables) { tables.settings.set(name, value); });
    m_writing.start([this] { QMetaObject::invokeMethod(this, [this] { m_unwrittenSettings.removeFirst(); }); });
}

void Library::watchOtherProcesses()
{
    // The log is written before its commit can be seen, so the look comes a moment later.
    auto* settled = new QTimer(this);
    settled->setSingleShot(true);
    settled->setInterval(250);
    connect(settled, &QTimer::timeout, this, &Library::checkForOtherWriters);
    auto* watcher = new QFileSystemWatcher({m_backups.libraryPath() + u"-wal"_s}, this);
    connect(watcher, &QFileSystemWatcher::fileChanged, settled, qOverload<>(&QTimer::start));
}

void Library::checkForOtherWriters()
{
    // Taking the write lock waits for a commit under way. Only other connections' commits move the version.
    post([this](Tables&) {
        const qint64 version = m_writer.database.column<qint64>("PRAGMA data_version").first();
        m_writer.changes.everything = std::exchange(m_dataVersion, version) != version;
    });
}

Error unknownFeedError(FeedId id)
{
    return {Cause::NotFound, Tr::tr("There is no feed %1 in the library.").arg(id)};
}

Error unknownItemError(ItemId id)
{
    return {Cause::NotFound, Tr::tr("There is no item %1 in the library.").arg(id)};
}

} // namespace latchkey::library
