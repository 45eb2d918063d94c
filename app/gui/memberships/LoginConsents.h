#pragma once

#include "app/Services.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// What the listener is asked beside a login or a purchase. Nothing is ticked unless it was agreed to before.
class LoginConsents : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    /// Each explanation is empty where its question does not arise.
    Q_PROPERTY(QString actorExplanation MEMBER m_actorExplanation NOTIFY changed)
    Q_PROPERTY(bool tellsActor MEMBER m_tellsActor NOTIFY changed)
    Q_PROPERTY(QString host MEMBER m_host NOTIFY changed)
    Q_PROPERTY(QString hostExplanation MEMBER m_hostExplanation NOTIFY changed)
    Q_PROPERTY(bool trustsHost MEMBER m_trustsHost NOTIFY changed)

public:
    explicit LoginConsents(app::Services& services) : m_services(services) {}

    void askFor(const library::FeedRecord& feed);
    /// Stores the answers, for the login that follows to go by.
    Task<Result<>> apply();

signals:
    void changed();

private:
    app::Services& m_services;
    library::FeedId m_feed = 0;
    QString m_actorExplanation;
    QString m_host;
    QString m_hostExplanation;
    bool m_tellsActor = false;
    bool m_trustsHost = false;
};

} // namespace latchkey::gui
