#pragma once

#include "app/gui/memberships/AdoptFlow.h"
#include "app/gui/memberships/PageFlow.h"
#include "app/gui/window/Messages.h"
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
class PodPassFlow : public latchkey::gui::PageFlow {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(latchkey::gui::PodPassFlow::Stage stage MEMBER m_stage NOTIFY changed)
    Q_PROPERTY(bool managing MEMBER m_managing NOTIFY changed)
    Q_PROPERTY(QString pageOrigin MEMBER m_pageOrigin NOTIFY changed)
    Q_PROPERTY(QString feedHost READ feedHost NOTIFY changed)
    Q_PROPERTY(latchkey::gui::PageBridge* bridge READ bridge CONSTANT)

public:
    enum Stage { Closed, OnPage, Confirming, Connecting };
    Q_ENUM(Stage)

    PodPassFlow(app::Services& services, Messages& messages, KeychainPrompt& keychain, AdoptFlow& adopt);

    /// Of the private feed that is waiting to be confirmed.
    QString feedHost() const { return QUrl(m_identity.feedAddress.reveal()).host(); }
    PageBridge* bridge() { return &m_bridge; }

    void identify(const library::FeedRecord& feed);
    Q_INVOKABLE void manage(int feed);

    Q_INVOKABLE void confirm();
    /// The page has closed itself, which does not withdraw what it posted.
    Q_INVOKABLE void pageClosed();
    Q_INVOKABLE void close();

private:
    void showPage(const library::FeedRecord& feed, const Result<QUrl>& page, bool managing);
    void receive(const QUrl& origin, const Secret& message);
    Task<> openManagePage(library::FeedRecord feed);
    Task<> connectFeed();
    Task<> update(library::FeedId feed, access::podpass::Identity identity);
    Task<> refreshAfterUpdates(library::FeedId feed);
    void setStage(Stage stage);

    app::Services& m_services;
    Messages& m_messages;
    KeychainPrompt& m_keychain;
    AdoptFlow& m_adopt;
    PageBridge m_bridge;
    Stage m_stage = Closed;
    bool m_managing = false;
    QString m_pageOrigin;
    access::podpass::Identity m_identity;
    Gate m_updating;
    Task<> m_connecting;
    Scope m_scope;
};

} // namespace latchkey::gui
