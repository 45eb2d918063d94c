#pragma once

#include "app/gui/timeline/PostListModel.h"
#include "app/gui/timeline/ProfileView.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// What lies over the timeline: a conversation, a profile, a list, the bookmarks or an episode's comments, with the
/// way back. No publisher is contacted from here unasked.
class BrowseView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active READ isActive NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_isBusy NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(latchkey::gui::PostListModel* posts READ posts CONSTANT)
    Q_PROPERTY(latchkey::gui::ProfileView* profile READ profile CONSTANT)
    Q_PROPERTY(latchkey::gui::RecordModel* lists READ lists CONSTANT)

public:
    BrowseView(app::Services& services, Selection& selection, HomeSteps& steps, Question& question);

    bool isActive() const { return !m_trail.isEmpty(); }
    QString title() const { return isActive() ? m_trail.last().title : QString(); }
    PostListModel* posts() { return &m_posts; }
    ProfileView* profile() { return &m_profile; }
    RecordModel* lists() { return &m_listNames; }

    Q_INVOKABLE void openConversation(int post);
    Q_INVOKABLE void openQuote(int post);
    Q_INVOKABLE void openAuthor(int post);
    void openAccount(const QString& account, library::PostId from);
    Q_INVOKABLE void openBookmarks();
    Q_INVOKABLE void openList(int row);
    Q_INVOKABLE void openComments(int item);
    Q_INVOKABLE void back();
    Q_INVOKABLE void refresh();
    /// Fetches more when the rows on screen come near the end.
    Q_INVOKABLE void look(int firstRow, int lastRow);
    /// Fetches the names of the user's lists.
    void findLists() { m_findingLists = fetchLists(); }

signals:
    void changed();

private:
    struct Place {
        QString title;
        /// The kind of list, as filters name it.
        QString context;
        std::function<Task<Result<fediverse::Listing>>()> fetch;
        /// The post that led here, and the account if it is a profile.
        library::PostId from = 0;
        QString account;
        /// The item whose comments these are, which is where the way back leads.
        library::ItemId item = 0;
        fediverse::Listing listing;
        library::PostId top = 0;
        bool wasFetched = false;
    };

    void openPages(const QString& title, const QString& context, const QString& address, library::PostId from = 0,
                   const QString& account = {});
    void enter(const Place& place);
    void present();
    void showListing();
    Task<> load(bool goesOn);
    Task<> loadWhileGathered();
    Task<> fetchLists();

    app::Services& m_services;
    Selection& m_selection;
    PostListModel m_posts;
    ProfileView m_profile;
    RecordModel m_listNames{{"title"}};
    QList<fediverse::UserList> m_lists;
    QList<Place> m_trail;
    QString m_error;
    bool m_isBusy = false;
    Task<Result<>> m_loadingProfile;
    Task<> m_loading;
    Task<> m_findingLists;
};

} // namespace latchkey::gui
