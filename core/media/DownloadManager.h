#pragma once

#include "core/base/Scope.h"
#include "core/media/Downloads.h"
#include "core/media/Enrichment.h"

#include <QTimer>

#include <map>

namespace latchkey::media {

/// Works through the downloads that the library lists as pending, a few at a time and within the quota, adds those
/// that shows want automatically, and cleans up.
class DownloadManager : public QObject {
    Q_OBJECT

public:
    struct Tally {
        qsizetype done = 0;
        QStringList problems;
    };

    DownloadManager(library::Library& library, Downloads& downloads, Enrichment& enrichment, const Clock& clock);

    /// Also resumes. Items with nothing to download are passed over.
    void request(const QList<library::ItemId>& items);
    void pause(const QList<library::ItemId>& items);
    void cancel(const QList<library::ItemId>& items);
    /// Resumes those that paused for a cause that may have passed, such as a lost connection.
    void retry();

    /// For a process without a player: cleans up, and runs all that is due to its end, automatic downloads too.
    Task<Tally> finishWhatIsDue();

    /// While this is off, automatic downloads wait.
    void setAllowsAutomatic(bool allows);
    /// This episode is not cleaned up.
    void setInUse(library::ItemId item);

    qint64 usedBytes() const { return m_usedBytes; }
    /// Zero if there is none.
    qint64 quota() const;
    bool isFull() const { return quota() > 0 && m_usedBytes >= quota(); }

signals:
    void usageChanged();
    /// Not for automatic downloads, which nobody is waiting for.
    void failed(const latchkey::Error& error);

private:
    void follow(const library::Changes& changes);
    void startWhatIsDue();
    Task<> run(library::PendingDownload download);
    Task<> review();

    library::Library& m_library;
    Downloads& m_downloads;
    Enrichment& m_enrichment;
    const Clock& m_clock;
    bool m_allowsAutomatic = false;
    library::ItemId m_inUse = 0;
    qint64 m_usedBytes = 0;
    /// Nothing starts until the used space has been measured again.
    bool m_isMeasured = false;
    /// Another process is at these.
    QSet<library::ItemId> m_elsewhere;
    std::optional<Tally> m_tally;
    QTimer m_reviewSoon;
    std::map<library::ItemId, Task<>> m_running;
    Scope m_scope;
};

} // namespace latchkey::media
