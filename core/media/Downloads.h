#pragma once

#include "core/media/Episodes.h"
#include "core/media/PartFile.h"

#include <QThreadPool>

namespace latchkey::media {

/// Saves enclosures as `<show>/<title>` in the download folder.
class Downloads : public QObject {
    Q_OBJECT

public:
    Downloads(library::Library& library, Episodes& episodes);

    /// Goes on from where an earlier try was dropped or failed. A file has its name only once it is whole.
    Task<Result<>> download(library::ItemId item);
    /// Deletes what such a try has left.
    Task<Done> discard(library::ItemId item);
    /// The same for every try that nobody has come back to, but for these.
    Task<Done> discardAbandoned(QList<library::ItemId> pending, QDateTime now);

    /// From 0 to 1 while the item is downloading.
    std::optional<double> progress(library::ItemId item) const;
    QDir folder() const;

signals:
    void progressChanged(qint64 item);

private:
    Task<Result<>> fetch(library::ItemId item, std::shared_ptr<PartFile> part);
    Task<Result<>> copy(Source& source, std::shared_ptr<PartFile> part, library::ItemId item);
    /// Ends in a mark of this library, since several may share a folder.
    QString partPath(const QString& name) const;
    void setProgress(library::ItemId item, std::optional<double> progress);

    library::Library& m_library;
    Episodes& m_episodes;
    QHash<library::ItemId, double> m_progress;
    /// One thread, so that a dropped download has let go of its file before the next step asks for it.
    QThreadPool m_disk;
};

} // namespace latchkey::media
