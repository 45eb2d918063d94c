#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"
#include "core/media/DownloadManager.h"

namespace latchkey::gui {

/// The head of the list of downloads.
class DownloadsView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString usage READ usage NOTIFY changed)
    Q_PROPERTY(bool full READ isFull NOTIFY changed)
    Q_PROPERTY(bool canPause READ canPause NOTIFY changed)
    Q_PROPERTY(bool canResume READ canResume NOTIFY changed)
    Q_PROPERTY(QString folder READ folder NOTIFY changed)

public:
    DownloadsView(app::Services& services, Messages& messages);

    media::DownloadManager& manager() { return m_manager; }
    QString usage() const;
    bool isFull() const { return m_manager.isFull(); }
    bool canPause() const { return !pending(false).isEmpty(); }
    bool canResume() const { return !pending(true).isEmpty(); }
    QString folder() const { return m_services.downloads.folder().path(); }

    Q_INVOKABLE void pauseAll() { m_manager.pause(pending(false)); }
    Q_INVOKABLE void resumeAll() { m_manager.request(pending(true)); }
    /// For later downloads. Those that there are stay where they are.
    Q_INVOKABLE void chooseFolder(const QUrl& chosen);

signals:
    void changed();

private:
    QList<library::ItemId> pending(bool paused) const;

    app::Services& m_services;
    Messages& m_messages;
    media::DownloadManager m_manager;
};

/// How an item's unfinished download stands, in a few words. Empty if it has none.
QString downloadWords(app::Services& services, library::ItemId item);

} // namespace latchkey::gui
