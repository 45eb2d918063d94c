#pragma once

#include "app/gui/library/SidebarEntries.h"
#include "app/gui/window/SteadyListModel.h"

namespace latchkey::gui {

/// The sidebar's entries, kept up to date off the main thread.
class SidebarModel : public SteadyListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int currentRow READ currentRow NOTIFY currentRowChanged)
    Q_PROPERTY(bool hasFeeds READ hasFeeds NOTIFY currentRowChanged)

public:
    enum Role {
        FeedIdRole,
        Title,
        IconName,
        Artwork,
        Unread,
        AccessState,
        AccessWords,
        Label,
        LabelImage,
        HasError,
        Stale,
        Section,
        Depth,
        IsFolder,
        Collapsed
    };

    SidebarModel(library::Library& library, Selection& selection, const Clock& clock);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_entries.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    int currentRow() const;
    bool hasFeeds() const;

    Q_INVOKABLE void select(int row);
    /// False if the row is no folder, or is that way already.
    Q_INVOKABLE bool setCollapsed(int row, bool collapsed);
    /// The next feed or collapsed folder that has something unread, going round. False if there is none.
    bool selectNextUnread();

signals:
    void currentRowChanged();

private:
    Task<> reload();

    library::Library& m_library;
    Selection& m_selection;
    const Clock& m_clock;
    QList<SidebarEntry> m_entries;
    bool m_isStale = false;
    Task<> m_loading;
};

} // namespace latchkey::gui
