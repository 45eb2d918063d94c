#pragma once

#include "app/Services.h"
#include "app/gui/memberships/DeviceReview.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/Selection.h"

namespace latchkey::gui {

/// The dialog that subscribes to an address, and that gives a feed its personal address or password anew.
class AddFeedFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    /// The title of the feed that is being connected again; empty for a new one.
    Q_PROPERTY(QString feedTitle MEMBER m_feedTitle NOTIFY changed)
    Q_PROPERTY(bool editsAddress MEMBER m_editsAddress NOTIFY changed)
    Q_PROPERTY(bool asksAddress MEMBER m_asksAddress NOTIFY changed)
    Q_PROPERTY(bool asksLogin MEMBER m_asksLogin NOTIFY changed)
    Q_PROPERTY(bool asksHttpConsent MEMBER m_asksHttpConsent NOTIFY changed)
    /// About the certificate that was refused; empty if none was.
    Q_PROPERTY(QString certificate READ certificate NOTIFY changed)
    Q_PROPERTY(bool trustsCertificate MEMBER m_trustsCertificate NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    /// Empty without a reader account.
    Q_PROPERTY(QString account READ account NOTIFY changed)
    Q_PROPERTY(bool joinsAccount MEMBER m_joinsAccount NOTIFY changed)
    Q_PROPERTY(Privacy privacy MEMBER m_privacy NOTIFY changed)
    Q_PROPERTY(latchkey::gui::DeviceReview* review READ review CONSTANT)

public:
    enum Privacy { Detected, Private, Public };
    Q_ENUM(Privacy)

    AddFeedFlow(app::Services& services, Selection& selection, Messages& messages, KeychainPrompt& keychain)
        : m_services(services), m_selection(selection), m_messages(messages), m_keychain(keychain)
    {}

    Q_INVOKABLE void open() { begin({}); }
    void openWith(const Secret& address);
    void reconnect(const library::FeedRecord& feed) { begin(feed); }

    void changeAddress(const library::FeedRecord& feed);
    Q_INVOKABLE bool looksPersonal(const QString& address) const;
    Q_INVOKABLE void submit(const QString& address, const QString& user, const QString& password, bool allowsHttp);
    Q_INVOKABLE void cancel();

    QString account() const { return m_feed == 0 ? m_services.readerAccount.accountName() : QString(); }
    QString certificate() const;
    DeviceReview* review() { return &m_review; }

signals:
    void changed();
    void addressSuggested(const QString& address);

private:
    void begin(const library::FeedRecord& feed, bool editsAddress = false);
    Task<> subscribe(refresh::Wish wish);

    app::Services& m_services;
    Selection& m_selection;
    Messages& m_messages;
    KeychainPrompt& m_keychain;
    library::FeedId m_feed = 0;
    QString m_feedTitle;
    QString m_error;
    http::Pin m_certificate;
    bool m_trustsCertificate = false;
    DeviceReview m_review;
    Privacy m_privacy = Detected;
    bool m_joinsAccount = true;
    bool m_active = false;
    bool m_busy = false;
    bool m_editsAddress = false;
    bool m_asksAddress = true;
    bool m_asksLogin = false;
    bool m_asksHttpConsent = false;
    Task<> m_subscribing;
};

} // namespace latchkey::gui
