#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/Question.h"
#include "app/gui/window/Selection.h"
#include "core/upkeep/Scheduler.h"

namespace latchkey::gui {

/// The head of the list pane: the selected feed with its badge and banner, or the title of a list that spans feeds.
class FeedView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int feedId READ feedId NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString subtitle READ subtitle NOTIFY changed)
    Q_PROPERTY(QString description READ description NOTIFY changed)
    Q_PROPERTY(QUrl artwork READ artwork NOTIFY changed)
    Q_PROPERTY(bool hasWebsite READ hasWebsite NOTIFY changed)
    Q_PROPERTY(QString accessState READ accessState NOTIFY changed)
    Q_PROPERTY(QString accessWords READ accessText NOTIFY changed)
    Q_PROPERTY(QString label READ label NOTIFY changed)
    Q_PROPERTY(QUrl labelImage READ labelImage NOTIFY changed)
    Q_PROPERTY(bool loggedIn READ isLoggedIn NOTIFY changed)
    Q_PROPERTY(bool canConnect READ canConnect NOTIFY changed)
    Q_PROPERTY(bool canManage READ canManage NOTIFY changed)
    Q_PROPERTY(bool hasCompatibleShows READ hasCompatibleShows NOTIFY changed)
    Q_PROPERTY(QString quickConnectSource READ quickConnectSource NOTIFY changed)
    Q_PROPERTY(QString banner READ banner NOTIFY changed)
    Q_PROPERTY(bool bannerOffersRetry READ bannerOffersRetry NOTIFY changed)

    Q_PROPERTY(bool bannerOffersReview READ bannerOffersReview NOTIFY changed)
    Q_PROPERTY(bool bannerIsAdvisory READ bannerIsAdvisory NOTIFY changed)
    Q_PROPERTY(bool bannerOffersTrust READ bannerOffersTrust NOTIFY changed)
    Q_PROPERTY(bool stale READ isStale NOTIFY changed)
    Q_PROPERTY(bool hasPin READ hasPin NOTIFY changed)
    Q_PROPERTY(bool canJoin READ canJoin NOTIFY changed)
    Q_PROPERTY(bool canLogInToWebsite READ canLogInToWebsite NOTIFY changed)
    Q_PROPERTY(bool hasTerms READ hasTerms NOTIFY changed)

public:
    FeedView(app::Services& services, Selection& selection, Messages& messages, upkeep::Scheduler& scheduler,
             Question& question);

    int feedId() const { return int(m_feed.id); }
    QString title() const;
    QString subtitle() const;
    QString description() const { return m_feed.description.simplified(); }
    QUrl artwork() const;
    bool hasWebsite() const { return !m_feed.link.isEmpty(); }
    QString accessState() const { return nameOf(m_feed.access.state); }
    QString accessText() const;
    QString label() const { return m_feed.access.label; }
    QUrl labelImage() const;
    bool isLoggedIn() const { return m_feed.isLoggedIn(); }
    bool canConnect() const;
    bool canManage() const;
    bool hasCompatibleShows() const;
    /// The title of the show whose login would also open this one.
    QString quickConnectSource() const;
    QString banner() const;
    bool bannerOffersRetry() const;
    bool bannerOffersReview() const { return m_feed.access.notice && !m_feed.access.notice->reviewUrl.isEmpty(); }
    bool bannerIsAdvisory() const
    {
        return m_feed.access.notice && m_feed.access.notice->kind == library::NoticeKind::Advisory;
    }
    bool bannerOffersTrust() const { return !m_feed.refusedCertificate.isEmpty(); }
    bool isStale() const { return m_feed.stalenessAt(m_services.clock.now()) != library::Staleness::Fresh; }
    bool hasPin() const { return !m_feed.chosen().pin.fingerprint.isEmpty(); }
    bool canJoin() const;
    bool canLogInToWebsite() const;
    bool hasTerms() const { return m_feed.membership.exists(); }

    Q_INVOKABLE void refresh();
    Q_INVOKABLE void offerTrust();
    Q_INVOKABLE void forgetPin() { m_scope.start(pin(m_feed.id, {})); }
    Q_INVOKABLE void openWebsite();
    /// Of a personal feed, that of its website.
    Q_INVOKABLE void copyLink();
    Q_INVOKABLE void unsubscribe();

signals:
    void changed();
    void accountSyncWanted();

private:
    void reload();

    Task<> pin(library::FeedId feed, http::Pin pin);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    upkeep::Scheduler& m_scheduler;
    Question& m_question;
    library::FeedRecord m_feed;
    Scope m_scope;
};

} // namespace latchkey::gui
