#pragma once

#include "core/library/Library.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// Which list and which item the window is on, and which pane is foremost when not all of them fit.
class Selection : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Pane pane MEMBER m_pane NOTIFY paneChanged)

    Q_PROPERTY(int pickedCount READ pickedCount NOTIFY pickedChanged)
    Q_PROPERTY(Page page READ page WRITE showPage NOTIFY pageChanged)
    /// Its QML file; empty for the lists.
    Q_PROPERTY(QString pageFile READ pageFile NOTIFY pageChanged)

public:
    enum Page { ListsPage, TimelinePage, MembershipsPage, SettingsPage, ProblemsPage, ShowsPage, BookmarksPage };
    Q_ENUM(Page)
    enum Pane { FeedsPane, ListPane, ItemPane };
    Q_ENUM(Pane)

    Selection(library::Library& library, const Clock& clock);

    library::ItemFilter filter() const;
    /// Zero unless the list is that of one feed.
    library::FeedId feed() const { return m_filter.feedId; }
    library::ItemId item() const { return m_item; }

    /// All that are selected, in the list's order. `item` is the one that was picked last.
    const QList<library::ItemId>& picked() const { return m_picked; }
    int pickedCount() const { return int(m_picked.size()); }
    Page page() const { return m_page; }
    QString pageFile() const;

    void showPage(Page page);
    /// Also brings it to the front.
    Q_INVOKABLE void goTo(latchkey::gui::Selection::Page page);
    /// A feed comes in the order that it should have.
    void showList(const library::ItemFilter& filter);
    /// The same, behind whichever page is open.
    void chooseList(library::ItemFilter filter);
    void narrow(const std::function<void(library::ItemFilter&)>& change);
    /// Selects these, and marks nothing.
    void pick(const QList<library::ItemId>& items, library::ItemId last);
    /// Shows the item in its feed.
    void reveal(library::ItemId item);
    void showFeed(library::FeedId feed);
    /// Also marks an article as read. An episode stays new until it is played to its end.
    void showItem(library::ItemId item);
    /// Brings forward the pane beside the list, with what it has when no item is chosen.
    Q_INVOKABLE void showOverview();
    /// Goes back to an earlier choice, as far as it still exists, and marks nothing.
    void restore(const library::ItemFilter& filter, library::ItemId item);
    void bringForward(Pane pane);

signals:
    void filterChanged();
    void itemChanged();
    void pickedChanged();
    void paneChanged();
    void pageChanged();

private:
    void dropWhatIsGone(const library::Changes& changes);

    library::Library& m_library;
    const Clock& m_clock;
    QList<library::ItemId> m_picked;
    library::ItemFilter m_filter{.kind = library::ItemFilter::Kind::Unread};
    library::ItemId m_item = 0;
    Page m_page = ListsPage;
    Pane m_pane = FeedsPane;
};

} // namespace latchkey::gui
