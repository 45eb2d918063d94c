#include "core/media/DownloadManager.h"

#include "core/base/Tr.h"
#include "core/media/CleanUp.h"

namespace latchkey::media {

using library::ItemId;
using library::PendingDownload;
using library::SavedFile;
using library::Tables;

namespace {

QList<PendingDownload> pendingIn(library::Library& library)
{
    return library.read([](const Tables& tables) { return tables.downloads.pending(); });
}

void requestAutomatic(Tables& tables, library::FeedId feed, const library::FeedPreferences& chosen)
{
    const int count =
        chosen.keepsNewest > 0 ? std::min(chosen.keepsNewest, chosen.downloadsNewest) : chosen.downloadsNewest;
    for (const ItemId id : tables.downloads.untouchedAmongNewest(feed, count)) {
        if (const auto item = tables.items.find(id);
            item && item->isPlayable() && refresh::isUnlocked(*item, tables.changes.time))
            tables.downloads.request(id, true);
    }
}

} // namespace

DownloadManager::DownloadManager(library::Library& library, Downloads& downloads, Enrichment& enrichment,
                                 const Clock& clock)
    : m_library(library), m_downloads(downloads), m_enrichment(enrichment), m_clock(clock)
{
    m_reviewSoon.setSingleShot(true);
    m_reviewSoon.setInterval(400);
    connect(&m_reviewSoon, &QTimer::timeout, this, [this] { m_scope.start(review()); });
    connect(&library, &library::Library::changed, this, &DownloadManager::follow);
    m_reviewSoon.start();
}

void DownloadManager::request(const QList<ItemId>& items)
{
    m_library.post([items, folder = m_library.folder()](Tables& tables) {
        for (const ItemId id : items) {
            const auto item = tables.items.find(id);
            if (item && item->isPlayable() && (item->state.file.isEmpty() || !folder.exists(item->state.file)))
                tables.downloads.request(id, false);
        }
    });
}

void DownloadManager::pause(const QList<ItemId>& items)
{
    m_library.post([items](Tables& tables) {
        for (const ItemId item : items)
            tables.downloads.pause(item, {}, false);
    });
}

void DownloadManager::cancel(const QList<ItemId>& items)
{
    for (const ItemId item : items) {
        m_running.erase(item);
        m_scope.start(m_downloads.discard(item));
    }
    m_library.post([items](Tables& tables) {
        for (const ItemId item : items)
            tables.downloads.remove(item);
    });
}

Task<DownloadManager::Tally> DownloadManager::finishWhatIsDue()
{
    const auto isBusy = [this] {
        return std::ranges::any_of(m_running, [](const auto& entry) { return entry.second.isRunning(); });
    };
    m_tally = Tally();
    m_allowsAutomatic = true;
    // A window may be playing it.
    m_inUse = m_library.setting(library::settings::playedItem).toLongLong();
    retry();
    for (bool hasWorked = true; hasWorked;) {
        const Tally before = *m_tally;
        co_await review();
        while (isBusy())
            co_await delay(std::chrono::milliseconds(50));
        hasWorked = m_tally->done > before.done || m_tally->problems.size() > before.problems.size();
    }
    co_return *std::exchange(m_tally, std::nullopt);
}

void DownloadManager::retry()
{
    m_elsewhere.clear();
    m_library.post([](Tables& tables) {
        for (const PendingDownload& download : tables.downloads.pending()) {
            if (download.isPaused && download.isWorthRetrying)
                tables.downloads.request(download.item, download.isAutomatic);
        }
    });
}

void DownloadManager::setAllowsAutomatic(bool allows)
{
    m_allowsAutomatic = allows;
    startWhatIsDue();
}

void DownloadManager::setInUse(ItemId item)
{
    m_inUse = item;
    m_reviewSoon.start();
}

qint64 DownloadManager::quota() const
{
    return m_library.setting(library::settings::quotaMegabytes).toLongLong() * 1'000'000;
}

void DownloadManager::follow(const library::Changes& changes)
{
    if (changes.downloads || changes.everything)
        startWhatIsDue();
    if (changes.marks || changes.queue || !changes.settings.isEmpty() || changes.everything || !changes.feeds.isEmpty())
        m_reviewSoon.start();
}

void DownloadManager::startWhatIsDue()
{
    QList<PendingDownload> due = pendingIn(m_library);
    due.removeIf([this](const PendingDownload& download) {
        return download.isPaused || m_elsewhere.contains(download.item) || (download.isAutomatic && !m_allowsAutomatic);
    });
    std::erase_if(m_running, [&](const auto& entry) {
        const auto isThis = [&](const PendingDownload& download) { return download.item == entry.first; };
        // One that is whole, or no longer transferring, has only its outcome left to record.
        const auto item = m_library.item(entry.first);
        const bool isWanted = std::any_of(due.begin(), due.end(), isThis) || !m_downloads.progress(entry.first) ||
                              (item && !item->state.file.isEmpty());
        return !entry.second.isRunning() || !isWanted;
    });
    const size_t limit = std::max(1, m_library.setting(library::settings::parallelDownloads).toInt());
    for (const PendingDownload& download : std::as_const(due)) {
        if (m_running.size() < limit && !m_running.contains(download.item) && (m_isMeasured || quota() == 0) &&
            !isFull())
            m_running.emplace(download.item, run(download));
    }
}

Task<> DownloadManager::run(PendingDownload download)
{
    const auto done = co_await m_downloads.download(download.item);
    if (done.failedWith(Cause::InUse)) {
        m_elsewhere.insert(download.item);
        m_reviewSoon.start();
        co_return;
    }
    m_isMeasured = false;
    const auto record = [item = download.item, done](Tables& tables) {
        if (done)
            tables.downloads.remove(item);
        else
            tables.downloads.pause(
                item, done.error().message,
                QList{Cause::Unreachable, Cause::Timeout, Cause::Throttled, Cause::Storage, Cause::KeychainLocked}
                    .contains(done.error().cause));
    };
    const auto recorded = co_await m_library.write(record);
    if (!done && !download.isAutomatic)
        emit failed(done.error());
    if (m_tally && done) {
        ++m_tally->done;
        co_await m_enrichment.fetchAll(download.item);
    } else if (m_tally && recorded) {
        m_tally->problems.append(Tr::tr("%1: %2").arg(
            m_library.item(download.item).value_or(library::ItemRecord()).title, done.error().message));
    } else if (done) {
        m_scope.start(m_enrichment.fetchAll(download.item));
    }
    // A library that cannot be written still lists it as due, which must not make a tight loop.
    if (!recorded)
        co_await delay(std::chrono::minutes(1));
    m_reviewSoon.start();
}

Task<> DownloadManager::review()
{
    const auto change = [folder = m_library.folder(), quota = quota(), inUse = m_inUse](Tables& tables) {
        QHash<library::FeedId, library::FeedPreferences> preferences;
        for (const library::FeedRecord& feed : tables.feeds.withPreferences()) {
            preferences.insert(feed.id, feed.chosen());
            requestAutomatic(tables, feed.id, preferences[feed.id]);
        }
        QList<SavedFile> saved = tables.downloads.saved();
        for (SavedFile& file : saved) {
            file.size = QFileInfo(folder, file.file).size();
            file.isKept = file.isKept || file.item == inUse;
        }
        const QList<SavedFile> going = filesToCleanUp(saved, preferences, quota);
        for (const SavedFile& file : going)
            tables.states.setFile(file.item, {});
        return std::pair(going, totalSize(saved) - totalSize(going));
    };
    const auto outcome = co_await m_library.write(change);
    if (!outcome)
        co_return;
    for (const SavedFile& file : outcome->first)
        m_library.removeFile(file.file);
    m_usedBytes = outcome->second;
    m_isMeasured = true;
    emit usageChanged();
    startWhatIsDue();
    QList<ItemId> pending;
    for (const PendingDownload& download : pendingIn(m_library))
        pending.append(download.item);
    co_await m_downloads.discardAbandoned(pending, m_clock.now());
}

} // namespace latchkey::media
