#pragma once

#include "app/gui/library/SidebarEntries.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/SteadyListModel.h"

namespace latchkey::gui {

/// The sidebar's entries, kept up to date off the main thread.
class SidebarModel : public SteadyListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int currentRow READ currentRow NOTIFY currentRowChanged)
    Q_PROPERTY(bool hasFeeds READ hasFeeds NOTIFY currentRowChanged)
    Q_PROPERTY(QStringList folded READ folded NOTIFY currentRowChanged)
    /// With the roles `name`, `words` and `shown`.
    Q_PROPERTY(latchkey::gui::RecordModel* fixedLists READ fixedLists CONSTANT)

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
        Collapsed,
        OnAir,
        IsFold,
        ListName
    };

    SidebarModel(library::Library& library, Selection& selection, Messages& messages, const Clock& clock);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_entries.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    int currentRow() const;
    bool hasFeeds() const;

    QStringList folded() const;
    RecordModel* fixedLists() { return &m_fixedLists; }
    Q_INVOKABLE void select(int row);
    Q_INVOKABLE void toggleFolded(const QString& section) { toggleInSetting(m_library, foldedSections, section); }
    Q_INVOKABLE void toggleHidden(const QString& name) { toggleInSetting(m_library, hiddenLists, name); }
    /// The row of the folder that a feed would go into if it were dropped on this row; -1 for none.
    Q_INVOKABLE int folderRowOf(int row) const;
    /// With -1, out of every folder.
    Q_INVOKABLE void moveFeed(int feed, int folderRow);
    /// False if the row is no folder, or is that way already.
    Q_INVOKABLE bool setCollapsed(int row, bool collapsed);
    /// The next feed or collapsed folder that has something unread, going round. False if there is none.
    bool selectNextUnread();

signals:
    void currentRowChanged();

private:
    Task<> reload();
    void listFixed();

    library::Library& m_library;
    Selection& m_selection;
    Messages& m_messages;
    const Clock& m_clock;
    QList<SidebarEntry> m_entries;
    RecordModel m_fixedLists{{"name", "words", "shown"}};
    bool m_isStale = false;
    Task<> m_loading;
};

} // namespace latchkey::gui
