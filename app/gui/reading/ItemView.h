#pragma once

#include "app/Services.h"
#include "app/gui/memberships/GateView.h"
#include "app/gui/reading/article/ArticleModel.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/Selection.h"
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
    Q_PROPERTY(latchkey::gui::GateView* gate READ gate CONSTANT)

public:
    ItemView(app::Services& services, Selection& selection, Messages& messages, media::Player& player,
             ImageStore& images);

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
    GateView* gate() { return &m_gate; }

    Q_INVOKABLE void openPage() { followLink(m_item.link); }
    Q_INVOKABLE void followLink(const QString& link) { m_article.follow({.target = link}); }
    Q_INVOKABLE void copyLink();

signals:
    void changed();
    /// Another item is on show.
    void replaced();
    /// The keys ask the pane for these.
    void linksRequested();
    void findRequested();

private:
    void reload(bool withText);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    library::ItemRecord m_item;
    library::PendingDownload m_download;
    library::FeedRecord m_feed;
    ArticleModel m_article;
    GateView m_gate{m_services};
};

} // namespace latchkey::gui
