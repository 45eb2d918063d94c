#pragma once

#include "app/gui/models/Selection.h"

#include "app/gui/models/SteadyListModel.h"

namespace latchkey::gui {

/// The lists that span feeds, then the feeds by title.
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
        Section
    };

    SidebarModel(library::Library& library, Selection& selection);

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    int currentRow() const;
    bool hasFeeds() const { return !m_feeds.isEmpty(); }
    Q_INVOKABLE void select(int row);

signals:
    void currentRowChanged();

private:
    QVariant viewData(int row, int role) const;
    void noteChanges(const library::Changes& changes);
    void update();
    void reload();
    qsizetype indexOf(library::FeedId feed) const;

    library::Library& m_library;
    Selection& m_selection;
    QList<library::FeedRecord> m_feeds;
    library::Changes m_unseen;
    QTimer m_updateSoon;
};

} // namespace latchkey::gui
