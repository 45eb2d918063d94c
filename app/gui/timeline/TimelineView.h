#pragma once

#include "app/gui/flows/AddFeedFlow.h"
#include "app/gui/flows/Question.h"
#include "app/gui/models/PlayerView.h"
#include "app/gui/models/PostListModel.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// The Timeline page, and what can be done with a post.
class TimelineView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::PostListModel* posts READ posts CONSTANT)
    Q_PROPERTY(bool busy READ isBusy NOTIFY changed)
    Q_PROPERTY(bool hasSources READ hasSources NOTIFY changed)
    Q_PROPERTY(bool needsLogin READ needsLogin NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    enum Mark { Favourite, Boost, Bookmark };
    Q_ENUM(Mark)

    TimelineView(app::Services& services, Selection& selection, Messages& messages, PlayerView& player,
                 AddFeedFlow& addFeed, Question& question);

    PostListModel* posts() { return &m_posts; }
    bool isBusy() const { return m_fetches > 0; }
    bool hasSources() const
    {
        return !m_services.account.profile().server.isEmpty() || !m_services.actors.all().isEmpty();
    }
    bool needsLogin() const { return m_services.account.profile().isRevoked; }

    Q_INVOKABLE void refresh();
    /// The rows that are on screen: their posts are opened where they can be, and the first is the reading place.
    Q_INVOKABLE void look(int firstRow, int lastRow);

    Q_INVOKABLE void setMark(int post, latchkey::gui::TimelineView::Mark mark, bool isSet);
    Q_INVOKABLE void reply(int post);
    /// With an empty link, the post's own page.
    Q_INVOKABLE void follow(int post, const QString& link);
    Q_INVOKABLE void play(int post);
    Q_INVOKABLE void checkForMembership(int post);
    Q_INVOKABLE void setSharesActor(int feed, bool shares);

signals:
    void changed();
    void placeFound(int row);

private:
    void noteChanges(const library::Changes& changes);
    Task<> open();
    Task<> fetch(bool goesBack);
    Task<> checkVisible();
    Task<> mark(library::PostId post, Mark mark, bool isSet);
    Task<> shareActor(library::FeedId feed, bool shares);
    Task<> playSound(library::PostId post);
    Task<> findMembership(library::PostId post);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    PlayerView& m_player;
    AddFeedFlow& m_addFeed;
    Question& m_question;
    PostListModel m_posts;
    QList<library::PostId> m_visible;
    QString m_error;
    int m_fetches = 0;
    bool m_isPlaced = false;
    bool m_isAtEnd = false;
    QTimer m_recheck;
    Task<> m_checking;
    Scope m_scope;
};

} // namespace latchkey::gui
