#pragma once

#include "app/Services.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/memberships/PageFlow.h"
#include "app/gui/window/Messages.h"
#include "core/access/website/Cookies.h"
#include "core/base/Scope.h"

#include <QNetworkCookie>

namespace latchkey::gui {

/// Logging in on a publisher's own website, whose cookies then go to the keychain.
class WebsiteFlow : public latchkey::gui::PageFlow {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active READ isActive NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_isBusy NOTIFY changed)
    Q_PROPERTY(QString siteHost READ siteHost NOTIFY changed)

public:
    WebsiteFlow(app::Services& services, Messages& messages, KeychainPrompt& keychain)
        : m_services(services), m_messages(messages), m_keychain(keychain)
    {}

    bool isActive() const { return !m_page.isEmpty(); }
    QString siteHost() const { return m_page.host(); }

    Q_INVOKABLE void open(int feed) { m_scope.start(openSite(feed, {})); }
    /// On the site that this item's page is on.
    Q_INVOKABLE void openFor(int item);
    /// Gathers the cookies of the login window's profile from now on.
    Q_INVOKABLE void watch(QObject* profile);
    Q_INVOKABLE void finish() { m_connecting = connectFeed(); }
    Q_INVOKABLE void close();

private slots:
    void addCookie(const QNetworkCookie& cookie);
    void removeCookie(const QNetworkCookie& cookie);

private:
    Task<> openSite(library::FeedId feed, QString page);
    Task<> connectFeed();

    app::Services& m_services;
    Messages& m_messages;
    KeychainPrompt& m_keychain;
    QList<QNetworkCookie> m_cookies;
    bool m_isBusy = false;
    Task<> m_connecting;
    Scope m_scope;
};

} // namespace latchkey::gui
