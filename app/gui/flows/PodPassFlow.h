#pragma once

#include "app/gui/flows/AdoptFlow.h"
#include "app/gui/models/Messages.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// All that the script in a page's isolated world can reach. The page itself never sees it.
class PageBridge : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    using Receiver = std::function<void(const QUrl& origin, const Secret& message)>;

    explicit PageBridge(Receiver receiver) : m_receiver(std::move(receiver)) {}

    Q_INVOKABLE void receive(const QString& origin, const QString& message)
    {
        m_receiver(QUrl(origin), Secret(message));
    }

private:
    Receiver m_receiver;
};

/// A PodPass login or manage page, from opening it to storing what it posts.
class PodPassFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(Stage stage MEMBER m_stage NOTIFY changed)
    Q_PROPERTY(bool managing MEMBER m_managing NOTIFY changed)
    Q_PROPERTY(QString feedTitle READ feedTitle NOTIFY changed)
    Q_PROPERTY(QString pageOrigin MEMBER m_pageOrigin NOTIFY changed)
    Q_PROPERTY(QString feedHost READ feedHost NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(latchkey::gui::PageBridge* bridge READ bridge CONSTANT)

public:
    enum Stage { Closed, OnPage, Confirming, Connecting };
    Q_ENUM(Stage)

    PodPassFlow(app::Services& services, Messages& messages, KeychainPrompt& keychain, AdoptFlow& adopt);

    QString feedTitle() const { return m_feed.title; }
    /// Of the private feed that is waiting to be confirmed.
    QString feedHost() const { return QUrl(m_identity.feedAddress.reveal()).host(); }
    PageBridge* bridge() { return &m_bridge; }

    void identify(const library::FeedRecord& feed);
    Q_INVOKABLE void manage(int feed);

    /// Sends a web view to the page. A manage page's address may be a secret, so it is no property of this.
    Q_INVOKABLE void showPageIn(QObject* view) const { view->setProperty("url", m_page); }
    Q_INVOKABLE bool mayVisit(const QUrl& url) const;
    Q_INVOKABLE QString originOf(const QUrl& url) const;
    Q_INVOKABLE bool isSecure(const QUrl& url) const;
    /// `code` is an HTTP status, or one of Chromium's network errors, which are negative.
    Q_INVOKABLE void reportLoadFailure(const QUrl& url, int code);

    Q_INVOKABLE void confirm();
    /// The page has closed itself, which does not withdraw what it posted.
    Q_INVOKABLE void pageClosed();
    Q_INVOKABLE void close();

signals:
    void changed();

private:
    void showPage(const library::FeedRecord& feed, const Result<QUrl>& page, bool managing);
    void receive(const QUrl& origin, const Secret& message);
    Task<> openManagePage(library::FeedRecord feed);
    Task<> connectFeed();
    Task<> update(library::FeedId feed, access::podpass::Identity identity);
    Task<> refreshAfterUpdates(library::FeedId feed);
    void reportError(const QString& error);
    void setStage(Stage stage);

    app::Services& m_services;
    Messages& m_messages;
    KeychainPrompt& m_keychain;
    AdoptFlow& m_adopt;
    PageBridge m_bridge;
    library::FeedRecord m_feed;
    QUrl m_page;
    Stage m_stage = Closed;
    bool m_managing = false;
    QString m_pageOrigin;
    QString m_error;
    access::podpass::Identity m_identity;
    Gate m_updating;
    Task<> m_connecting;
    Scope m_scope;
};

} // namespace latchkey::gui
