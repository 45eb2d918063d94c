#pragma once

#include "core/media/Episodes.h"

namespace latchkey::media {

/// Saves enclosures under `downloads/<show>/<title>` in the data folder.
class Downloads : public QObject {
    Q_OBJECT

public:
    static constexpr int parallelLimit = 3;

    Downloads(library::Library& library, Episodes& episodes) : m_library(library), m_episodes(episodes) {}

    /// Dropping the task cancels the download. A file has its name only once it is whole.
    Task<Result<>> download(library::ItemId item);

    /// From 0 to 1 while the item is waiting or downloading.
    std::optional<double> progress(library::ItemId item) const;

signals:
    void progressChanged(qint64 item);

private:
    Task<Result<>> fetch(library::ItemId item);
    Task<Result<>> copy(MediaReader& reader, std::shared_ptr<QFile> file, library::ItemId item);
    void setProgress(library::ItemId item, std::optional<double> progress);

    library::Library& m_library;
    Episodes& m_episodes;
    Gate m_places{parallelLimit};
    QHash<library::ItemId, double> m_progress;
    QThreadPool m_disk;
};

} // namespace latchkey::media
