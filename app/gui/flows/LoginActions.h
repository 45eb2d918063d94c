#pragma once

#include "app/gui/flows/AddFeedFlow.h"
#include "app/gui/flows/PodPassFlow.h"

namespace latchkey::gui {

/// What the buttons beside a badge do, whatever the method of login.
class LoginActions : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Empty unless a disconnect is waiting to be confirmed.
    Q_PROPERTY(QString disconnectTitle READ disconnectTitle NOTIFY changed)
    Q_PROPERTY(QString disconnectEffect READ disconnectEffect NOTIFY changed)

public:
    LoginActions(app::Services& services, Messages& messages, AddFeedFlow& addFeed, PodPassFlow& podPass,
                 AdoptFlow& adopt)
        : m_services(services), m_messages(messages), m_addFeed(addFeed), m_podPass(podPass), m_adopt(adopt)
    {}

    QString disconnectTitle() const { return m_leaving.title; }
    QString disconnectEffect() const;

    Q_INVOKABLE void logIn(int feed);
    /// Adopts the login of a compatible show.
    Q_INVOKABLE void quickConnect(int feed);
    Q_INVOKABLE void askToDisconnect(int feed);
    Q_INVOKABLE void confirmDisconnect();
    Q_INVOKABLE void cancelDisconnect() { askToDisconnect(0); }

signals:
    void changed();

private:
    Task<> adopt(library::FeedRecord feed);
    Task<> logOut(library::FeedId feed);

    app::Services& m_services;
    Messages& m_messages;
    AddFeedFlow& m_addFeed;
    PodPassFlow& m_podPass;
    AdoptFlow& m_adopt;
    library::FeedRecord m_leaving;
    Scope m_scope;
};

} // namespace latchkey::gui
