#pragma once

#include "app/gui/timeline/PostListModel.h"
#include "app/gui/window/Selection.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// The timeline itself: its posts, their fetching, and the reading place.
class TimelineView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::PostListModel* posts READ posts CONSTANT)
    Q_PROPERTY(bool busy READ isBusy NOTIFY changed)
    Q_PROPERTY(bool hasSources READ hasSources NOTIFY changed)
    Q_PROPERTY(bool hasAccount READ hasAccount NOTIFY changed)
    Q_PROPERTY(bool needsLogin READ needsLogin NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)

public:
    TimelineView(app::Services& services, Selection& selection);

    PostListModel* posts() { return &m_posts; }
    bool isBusy() const { return m_fetches > 0; }
    bool hasAccount() const { return !m_services.account.profile().server.isEmpty(); }
    bool hasSources() const { return hasAccount() || !m_services.actors.all().isEmpty(); }
    bool needsLogin() const { return m_services.account.profile().isRevoked; }

    Q_INVOKABLE void refresh();
    /// The rows that are on screen: their posts are checked and opened, and the first is the reading place.
    Q_INVOKABLE void look(int firstRow, int lastRow);

signals:
    void changed();

private:
    void noteChanges(const library::Changes& changes);
    Task<> load();
    Task<> open();
    Task<> catchUp();
    Task<> fetch(bool goesBack);
    void goTo(library::PostId post);
    void sharePlace();
    void checkSoon();
    Task<> checkVisible();

    app::Services& m_services;
    Selection& m_selection;
    PostListModel m_posts;
    QList<library::PostId> m_visible;
    library::PostId m_place = 0;
    QString m_error;
    int m_fetches = 0;
    bool m_isPlaced = false;
    bool m_isAtEnd = false;
    QTimer m_recheck;
    /// Runs while the place has moved, and the server has not been told.
    QTimer m_sharing;
    Task<> m_checking;
    Task<Result<>> m_revisiting;
    Scope m_scope;
};

} // namespace latchkey::gui
