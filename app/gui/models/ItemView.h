#pragma once

#include "app/Services.h"
#include "app/gui/models/ArticleModel.h"
#include "app/gui/models/GateView.h"
#include "app/gui/models/Messages.h"
#include "app/gui/models/RecordModel.h"
#include "app/gui/models/Selection.h"
#include "core/base/Scope.h"
#include "core/media/Player.h"

namespace latchkey::gui {

/// The selected episode or article.
class ItemView : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(int itemId READ itemId NOTIFY changed)
    Q_PROPERTY(QString title READ title NOTIFY changed)
    Q_PROPERTY(QString feedTitle READ feedTitle NOTIFY changed)
    Q_PROPERTY(QString details READ details NOTIFY changed)
    Q_PROPERTY(QUrl artwork READ artwork NOTIFY changed)
    Q_PROPERTY(bool read READ isRead NOTIFY changed)
    Q_PROPERTY(bool starred READ isStarred NOTIFY changed)
    Q_PROPERTY(bool queued READ isQueued NOTIFY changed)
    Q_PROPERTY(bool playable READ canPlay NOTIFY changed)
    Q_PROPERTY(bool started READ isStarted NOTIFY changed)
    Q_PROPERTY(bool hasLink READ hasLink NOTIFY changed)
    Q_PROPERTY(bool downloaded READ isDownloaded NOTIFY changed)
    /// Empty unless a download is unfinished.
    Q_PROPERTY(QString downloadState READ downloadState NOTIFY changed)
    Q_PROPERTY(bool downloadPaused READ isDownloadPaused NOTIFY changed)
    Q_PROPERTY(QString downloadProblem READ downloadProblem NOTIFY changed)
    Q_PROPERTY(latchkey::gui::ArticleModel* article READ article CONSTANT)

    /// Filled by `offerLinks`.
    Q_PROPERTY(latchkey::gui::RecordModel* links READ links CONSTANT)
    Q_PROPERTY(latchkey::gui::GateView* gate READ gate CONSTANT)

public:
    ItemView(app::Services& services, Selection& selection, Messages& messages, media::Player& player);

    int itemId() const { return int(m_item.id); }
    QString title() const { return m_item.title; }
    QString feedTitle() const { return m_feed.title; }
    QString details() const;
    QUrl artwork() const;
    bool isRead() const { return m_item.state.read; }
    bool isStarred() const { return m_item.state.starred; }
    bool isQueued() const { return m_item.state.queued; }
    bool canPlay() const;
    bool isStarted() const { return m_item.state.position > 0; }
    bool hasLink() const { return !m_item.link.isEmpty(); }
    bool isDownloaded() const;
    QString downloadState() const;
    bool isDownloadPaused() const { return m_download.isPaused; }
    QString downloadProblem() const { return m_download.problem; }
    ArticleModel* article() { return &m_article; }
    Q_INVOKABLE bool isLoadingArticle() const { return m_loadingArticle.isRunning(); }

    RecordModel* links() { return &m_links; }
    GateView* gate() { return &m_gate; }

    Q_INVOKABLE void openPage() { followLink(m_item.link); }
    Q_INVOKABLE void followLink(const QString& link);
    /// As a menu, since the keys cannot reach a link in the text.
    Q_INVOKABLE void offerLinks();

signals:
    void changed();
    /// Another item is on show.
    void replaced();
    void linksRequested();

private:
    void reload(bool withText);
    Task<> loadArticle(library::ItemRecord item);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    media::Player& m_player;
    library::ItemRecord m_item;
    library::PendingDownload m_download;
    library::FeedRecord m_feed;
    QByteArray m_shownContent;
    ArticleModel m_article;
    RecordModel m_links{{"words", "link"}};
    GateView m_gate{m_services};
    QThreadPool m_sanitising;
    Task<> m_loadingArticle;

    Scope m_scope;
};

} // namespace latchkey::gui
