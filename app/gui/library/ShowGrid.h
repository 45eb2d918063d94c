#pragma once

#include "app/Services.h"
#include "app/gui/window/RecordModel.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// The subscriptions as covers. They are read only while a view wants them.
class ShowGrid : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Order order READ order WRITE setOrder NOTIFY changed)
    Q_PROPERTY(Only only READ only WRITE setOnly NOTIFY changed)
    Q_PROPERTY(QString filter MEMBER m_filter WRITE setFilter NOTIFY changed)
    Q_PROPERTY(bool loading MEMBER m_isLoading NOTIFY changed)
    /// These two have the roles `feedId`, `name`, `picture`, `unread`, `accessState`, `accessWords`, `isOnAir` and
    /// `hasError`.
    Q_PROPERTY(latchkey::gui::RecordModel* shows READ shows CONSTANT)
    /// A few with the newest items, for an empty pane.
    Q_PROPERTY(latchkey::gui::RecordModel* latest READ latest CONSTANT)

public:
    /// The numbers are stored.
    enum Order { ByName, ByNewest, ByUnread, ByListening };
    Q_ENUM(Order)
    enum Only { All, Podcasts, Others, WithUnread, Members };
    Q_ENUM(Only)

    ShowGrid(app::Services& services, Selection& selection);

    Order order() const;
    void setOrder(Order order);
    Only only() const;
    void setOnly(Only only);
    void setFilter(const QString& words);
    RecordModel* shows() { return &m_shows; }
    RecordModel* latest() { return &m_latest; }

    /// With one when a view appears, and with minus one when it goes.
    Q_INVOKABLE void countViews(int step);
    Q_INVOKABLE void open(int feed) { m_selection.showFeed(feed); }
    /// A feed's menu acts on the selected feed.
    Q_INVOKABLE void choose(int feed) { m_selection.chooseList({.feedId = feed}); }

signals:
    void changed();

private:
    struct Show : library::FeedSummary {
        bool isPodcast = false;
        double secondsHeard = 0;
    };

    static QList<Show> read(const library::Tables& tables, const QDateTime& now);
    static QList<QVariantList> rowsOf(const QList<Show>& shows);
    bool passes(const Show& show, Only only) const;
    Task<> reload();
    void present();

    app::Services& m_services;
    Selection& m_selection;
    QList<Show> m_all;
    QString m_filter;
    int m_views = 0;
    bool m_isStale = true;
    bool m_isLoading = true;
    RecordModel m_shows;
    RecordModel m_latest;
    Task<> m_loading;
};

} // namespace latchkey::gui
