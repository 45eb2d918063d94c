#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/window/RecordModel.h"

namespace latchkey::gui {

/// The dialog for the timeline's sources: the account, and the publishers followed without one.
class FediverseFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    /// Empty unless logged in.
    Q_PROPERTY(QString handle READ handle NOTIFY changed)
    Q_PROPERTY(QString server READ server NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(latchkey::gui::RecordModel* followed READ followed CONSTANT)

public:
    FediverseFlow(app::Services& services, KeychainPrompt& keychain) : m_services(services), m_keychain(keychain) {}

    QString handle() const;
    QString server() const { return m_services.account.profile().server; }
    RecordModel* followed() { return &m_followed; }

    Q_INVOKABLE void open();
    Q_INVOKABLE void logIn(const QString& server);
    Q_INVOKABLE void logOut();
    Q_INVOKABLE void follow(const QString& name);
    Q_INVOKABLE void unfollow(const QString& id);
    Q_INVOKABLE void close();

signals:
    void changed();
    void sourcesChanged();

private:
    void start(std::function<Task<Result<>>()> step);
    Task<> run(std::function<Task<Result<>>()> step);
    Task<Result<>> followActor(QString name);
    void show(const QString& error);

    app::Services& m_services;
    KeychainPrompt& m_keychain;
    RecordModel m_followed{{"actorId", "name", "handle"}};
    QString m_error;
    bool m_active = false;
    bool m_busy = false;
    Task<> m_running;
};

} // namespace latchkey::gui
