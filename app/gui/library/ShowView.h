#pragma once

#include "app/gui/subscribing/DirectoryFlow.h"
#include "app/gui/window/Messages.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// What the selected feed says of itself. Nobody is contacted for it until something is clicked.
class ShowView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(QString description READ description NOTIFY changed)
    /// With the roles `name`, `details`, `picture` and `link`.
    Q_PROPERTY(latchkey::gui::RecordModel* people READ people CONSTANT)
    /// With the roles `words` and `link`.
    Q_PROPERTY(latchkey::gui::RecordModel* funding READ funding CONSTANT)
    /// With the role `words`.
    Q_PROPERTY(latchkey::gui::RecordModel* trailers READ trailers CONSTANT)
    /// With the roles `name`, `details`, `isOnAir`, `playable` and `link`.
    Q_PROPERTY(latchkey::gui::RecordModel* broadcasts READ broadcasts CONSTANT)
    /// With the roles `name`, `details` and `picture`.
    Q_PROPERTY(latchkey::gui::RecordModel* podroll READ podroll CONSTANT)

public:
    ShowView(app::Services& services, Selection& selection, Messages& messages, media::Player& player,
             DirectoryFlow& directory);

    QString description() const { return m_feed.description; }
    RecordModel* people() { return &m_people; }
    RecordModel* funding() { return &m_funding; }
    RecordModel* trailers() { return &m_trailers; }
    RecordModel* broadcasts() { return &m_broadcasts; }
    RecordModel* podroll() { return &m_podroll; }

    Q_INVOKABLE void follow(const QString& link);
    Q_INVOKABLE void playTrailer(int row);
    Q_INVOKABLE void playBroadcast(int row);
    Q_INVOKABLE void openRecommendation(int row);

signals:
    void changed();

private:
    void reload();
    void listBroadcasts();
    void listPodroll();
    std::optional<library::FeedRecord> followed(const feed::Recommendation& show) const;
    Task<> play(feed::Item media);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    media::Player& m_player;
    DirectoryFlow& m_directory;
    library::FeedRecord m_feed;
    RecordModel m_people{{"name", "details", "picture", "link"}};
    RecordModel m_funding{{"words", "link"}};
    RecordModel m_trailers{{"words"}};
    RecordModel m_broadcasts{{"name", "details", "isOnAir", "playable", "link"}};
    RecordModel m_podroll{{"name", "details", "picture"}};
    Scope m_scope;
};

} // namespace latchkey::gui
