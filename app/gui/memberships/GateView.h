#pragma once

#include "app/Services.h"

#include <QQmlEngine>

namespace latchkey::gui {

/// What stands between the listener and the selected item. It asks the publisher to unlock the item where it can.
class GateView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool locked MEMBER m_locked NOTIFY changed)
    Q_PROPERTY(bool unlocking MEMBER m_unlocking NOTIFY changed)
    Q_PROPERTY(int feedId READ feedId NOTIFY changed)
    Q_PROPERTY(QString requirement MEMBER m_requirement NOTIFY changed)
    Q_PROPERTY(QString window MEMBER m_window NOTIFY changed)
    Q_PROPERTY(QString problem MEMBER m_problem NOTIFY changed)
    Q_PROPERTY(bool canConnect READ canConnect NOTIFY changed)
    Q_PROPERTY(bool canJoin READ canJoin NOTIFY changed)

public:
    explicit GateView(app::Services& services) : m_services(services) {}

    int feedId() const { return int(m_feed.id); }
    bool canConnect() const;
    bool canJoin() const;

    void show(const library::ItemRecord& item, const library::FeedRecord& feed);
    Q_INVOKABLE void tryAgain() { m_running = unlock(); }

signals:
    void changed();

private:
    Task<> unlock();

    app::Services& m_services;
    library::ItemId m_item = 0;
    library::FeedRecord m_feed;
    QString m_requirement;
    QString m_window;
    QString m_problem;
    bool m_locked = false;
    bool m_unlocking = false;
    Task<> m_running;
};

} // namespace latchkey::gui
