#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/RecordModel.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// The dialog that lists the stale feeds, and unsubscribes from those that are ticked.
class StaleFeedsFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(int tickedCount READ tickedCount NOTIFY changed)
    Q_PROPERTY(latchkey::gui::RecordModel* feeds READ feeds CONSTANT)

public:
    StaleFeedsFlow(app::Services& services, Messages& messages) : m_services(services), m_messages(messages) {}

    int tickedCount() const { return int(m_ticked.size()); }
    RecordModel* feeds() { return &m_rows; }

    Q_INVOKABLE void open();
    Q_INVOKABLE void tick(int row, bool isTicked);
    Q_INVOKABLE void unsubscribe();
    Q_INVOKABLE void close();

signals:
    void changed();

private:
    void showRows();

    app::Services& m_services;
    Messages& m_messages;
    bool m_active = false;
    QList<library::FeedRecord> m_stale;
    QSet<library::FeedId> m_ticked;
    RecordModel m_rows{{"title", "reason", "ticked"}};
    Scope m_scope;
};

} // namespace latchkey::gui
