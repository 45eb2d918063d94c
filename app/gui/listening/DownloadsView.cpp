#include "app/gui/listening/DownloadsView.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

DownloadsView::DownloadsView(app::Services& services, Messages& messages)
    : m_services(services), m_messages(messages),
      m_manager(services.library, services.downloads, services.enrichment, services.clock)
{
    connect(&m_manager, &media::DownloadManager::failed, &messages, &Messages::showError);
    connect(&m_manager, &media::DownloadManager::usageChanged, this, &DownloadsView::changed);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.downloads || !changes.settings.isEmpty())
            emit changed();
    });
}

QString DownloadsView::usage() const
{
    const auto size = [](qint64 bytes) { return QLocale().formattedDataSize(bytes, 1, QLocale::DataSizeSIFormat); };
    const QString used = size(m_manager.usedBytes());
    return m_manager.quota() == 0 ? Tr::tr("%1 used").arg(used)
                                  : Tr::tr("%1 of %2 used").arg(used, size(m_manager.quota()));
}

void DownloadsView::chooseFolder(const QUrl& chosen)
{
    if (const QFileInfo info(chosen.toLocalFile()); chosen.isEmpty() || (info.isDir() && info.isWritable()))
        m_services.library.setSetting(library::settings::downloadFolder, info.filePath());
    else
        m_messages.showError({Cause::Storage, Tr::tr("Latchkey cannot write to %1.").arg(info.filePath())});
}

QList<library::ItemId> DownloadsView::pending(bool paused) const
{
    QList<library::ItemId> items;
    for (const auto& download :
         m_services.library.read([](const library::Tables& tables) { return tables.downloads.pending(); })) {
        if (download.isPaused == paused)
            items.append(download.item);
    }
    return items;
}

QString downloadWords(app::Services& services, library::ItemId item)
{
    if (const auto progress = services.downloads.progress(item))
        return Tr::tr("Downloading %1%").arg(qRound(100 * *progress));
    const auto pending =
        services.library.read([item](const library::Tables& tables) { return tables.downloads.find(item); });
    if (!pending)
        return {};
    if (!pending->isPaused)
        return Tr::tr("Waiting to download");
    return pending->problem.isEmpty() ? Tr::tr("Download paused") : Tr::tr("Download interrupted");
}

} // namespace latchkey::gui
