#pragma once

#include "app/gui/listening/PlayerView.h"
#include "app/gui/subscribing/AddFeedFlow.h"
#include "app/gui/timeline/BrowseView.h"

namespace latchkey::gui {

/// What can be done with one post.
class PostCommands : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    enum Mark { Favourite, Boost, Bookmark };
    Q_ENUM(Mark)

    struct Neighbours {
        Selection& selection;
        PlayerView& player;
        AddFeedFlow& addFeed;
        Question& question;
        HomeSteps& steps;
        BrowseView& browsing;
    };

    PostCommands(app::Services& services, Messages& messages, Neighbours neighbours)
        : m_services(services), m_messages(messages), m_to(neighbours)
    {}

    Q_INVOKABLE void setMark(int post, latchkey::gui::PostCommands::Mark mark, bool isSet);
    Q_INVOKABLE void vote(int post, const QList<int>& choices);
    Q_INVOKABLE void askToDelete(int post);
    /// With an empty link, the post's own page.
    Q_INVOKABLE void follow(int post, const QString& link);
    Q_INVOKABLE void copyLink(int post);
    Q_INVOKABLE void play(int post);
    /// Asks its publisher for it, which outside the timeline is not done unasked.
    Q_INVOKABLE void unlock(int post);
    Q_INVOKABLE void checkForMembership(int post);
    Q_INVOKABLE void setSharesActor(int feed, bool shares);

    // For the item that a post links.
    Q_INVOKABLE void read(int item) { m_to.selection.reveal(item); }
    Q_INVOKABLE void setQueued(int item, bool isQueued);

private:
    Task<> playSound(library::PostId post);
    Task<> findMembership(library::PostId post);

    app::Services& m_services;
    Messages& m_messages;
    Neighbours m_to;
    Scope m_scope;
};

} // namespace latchkey::gui
