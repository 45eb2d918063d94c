#pragma once

#include "app/Services.h"
#include "app/gui/Formats.h"
#include "app/gui/library/TranscriptHits.h"
#include "app/gui/window/Selection.h"
#include "app/gui/window/SteadyListModel.h"

#include <QCache>

namespace latchkey::gui {

/// The selected list. It holds ids alone, fetched off the main thread, and reads a row when the view asks for it.
class ItemListModel : public SteadyListModel {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int currentRow READ currentRow NOTIFY currentRowChanged)
    Q_PROPERTY(bool loading READ isLoading NOTIFY stateChanged)
    Q_PROPERTY(bool spansFeeds READ spansFeeds NOTIFY stateChanged)
    Q_PROPERTY(bool isQueue READ isQueue NOTIFY stateChanged)
    Q_PROPERTY(bool isDownloads READ isDownloads NOTIFY stateChanged)
    Q_PROPERTY(bool isHistory READ isHistory NOTIFY stateChanged)
    Q_PROPERTY(QString emptyIcon READ emptyIcon NOTIFY stateChanged)
    Q_PROPERTY(QString emptyTitle READ emptyTitle NOTIFY stateChanged)
    Q_PROPERTY(QString emptyText READ emptyText NOTIFY stateChanged)

public:
    enum Role {
        ItemIdRole,
        Title,
        Excerpt,
        Details,
        FeedTitle,
        Artwork,
        Thumbnail,
        Read,
        Starred,
        Downloaded,
        Playable,
        Locked,
        Progress,
        Picked,
        /// Where the transcript has what was searched for, in seconds; or negative.
        Moment,
        Video
    };

    ItemListModel(app::Services& services, Selection& selection);

    int rowCount(const QModelIndex& parent = {}) const override { return parent.isValid() ? 0 : int(m_ids.size()); }
    QVariant data(const QModelIndex& index, int role) const override;
    QHash<int, QByteArray> roleNames() const override;

    int currentRow() const { return m_selection.item() == 0 ? -1 : int(m_ids.indexOf(m_selection.item())); }
    bool isLoading() const { return m_isLoading; }
    bool spansFeeds() const { return m_selection.feed() == 0; }
    bool isQueue() const { return m_selection.filter().kind == library::ItemFilter::Kind::Queued; }
    bool isDownloads() const { return m_selection.filter().kind == library::ItemFilter::Kind::Downloaded; }
    bool isHistory() const { return m_selection.filter().kind == library::ItemFilter::Kind::History; }
    /// As for `Moment`.
    Q_INVOKABLE double momentOf(int item) const { return m_hits.of(item).value_or(feed::Cue{-1}).start; }
    const QList<library::ItemId>& ids() const { return m_ids; }
    QString emptyIcon() const { return emptyWords().icon; }
    QString emptyTitle() const { return emptyWords().emptyTitle; }
    QString emptyText() const { return emptyWords().emptyText; }
    /// How many rows are held in memory.
    qsizetype loadedRows() const { return m_rows.size(); }

    /// These rows have been scrolled out at the top. Episodes stay as they are, since read would mean played.
    Q_INVOKABLE void markPassed(int first, int end);
    Q_INVOKABLE void select(int row);
    /// Adds the row to the selection, or takes it out.
    Q_INVOKABLE void togglePicked(int row);
    /// Selects all from the row that was last selected alone.
    Q_INVOKABLE void pickUpTo(int row);
    Q_INVOKABLE void pickAll();

signals:
    void currentRowChanged();
    void stateChanged();

private:
    struct Row {
        library::ItemRecord item;
        QString feedTitle;
        QUrl artwork;
    };

    ListWords emptyWords() const;
    const Row& rowAt(int row) const;
    QString details(const library::ItemRecord& item) const;
    void changeList();
    void dropUnlistedPicks();
    void noteChanges(const library::Changes& changes);
    void redraw(library::ItemId item);
    Task<> load();

    app::Services& m_services;
    Selection& m_selection;
    QList<library::ItemId> m_ids;
    QSet<library::ItemId> m_picked;
    library::ItemId m_anchor = 0;
    mutable QCache<library::ItemId, Row> m_rows{200};
    mutable TranscriptHits m_hits{m_services.library};
    QString m_error;
    bool m_isLoading = true;
    bool m_isStale = false;
    bool m_isSearch = false;
    Task<> m_loading;
};

} // namespace latchkey::gui
