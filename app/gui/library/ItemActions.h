#pragma once

#include "app/gui/window/Messages.h"
#include "app/gui/window/Selection.h"
#include "core/media/DownloadManager.h"

namespace latchkey::gui {

/// What can be done to the selected item, or to several at once.
class ItemActions : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    ItemActions(library::Library& library, Selection& selection, Messages& messages, media::DownloadManager& downloads)
        : m_library(library), m_selection(selection), m_messages(messages), m_downloads(downloads)
    {}

    // These go by the item that was picked last.
    Q_INVOKABLE void toggleRead() { m_scope.start(markRead(m_selection.picked(), !lead().state.read)); }
    Q_INVOKABLE void toggleStarred() { setStarred(!lead().state.starred); }
    Q_INVOKABLE void toggleQueued() { setQueued(!lead().state.queued); }
    /// Starts, pauses or resumes.
    Q_INVOKABLE void toggleDownload();

    Q_INVOKABLE void download() { m_downloads.request(m_selection.picked()); }
    /// Finished or not.
    Q_INVOKABLE void removeDownloads() { m_scope.start(removeUnlessUndone(m_selection.picked())); }
    /// The whole list, as it is narrowed.
    Q_INVOKABLE void markAllRead() { m_scope.start(markListRead()); }

private:
    library::ItemRecord lead() const { return m_library.item(m_selection.item()).value_or(library::ItemRecord()); }
    void setStarred(bool starred);
    void setQueued(bool queued);
    Task<> markListRead();
    Task<> markRead(QList<library::ItemId> ids, bool read, bool announces = false);
    Task<> removeUnlessUndone(QList<library::ItemId> ids);

    library::Library& m_library;
    Selection& m_selection;
    Messages& m_messages;
    media::DownloadManager& m_downloads;
    Scope m_scope;
};

} // namespace latchkey::gui
