#pragma once

#include "app/gui/memberships/DeviceReview.h"
#include "app/gui/memberships/LoginConsents.h"
#include "app/gui/memberships/MemberFlow.h"
#include "app/gui/window/Messages.h"
#include "app/gui/window/RecordModel.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// The dialog that shows a publisher's offers, and waits while one is paid for in the browser.
class CheckoutFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool paying MEMBER m_paying NOTIFY changed)
    Q_PROPERTY(QString feedTitle READ feedTitle NOTIFY changed)
    Q_PROPERTY(QString conditions MEMBER m_conditions NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(latchkey::gui::RecordModel* offers READ offers CONSTANT)
    Q_PROPERTY(latchkey::gui::RecordModel* links READ links CONSTANT)
    Q_PROPERTY(latchkey::gui::DeviceReview* review READ review CONSTANT)
    Q_PROPERTY(latchkey::gui::LoginConsents* consents READ consents CONSTANT)

public:
    CheckoutFlow(app::Services& services, Messages& messages, KeychainPrompt& keychain, MemberFlow& member)
        : m_services(services), m_messages(messages), m_keychain(keychain), m_member(member)
    {}

    QString feedTitle() const { return m_feed.title; }
    RecordModel* offers() { return &m_offers; }
    RecordModel* links() { return &m_links; }

    Q_INVOKABLE void open(int feed);
    Q_INVOKABLE void buy(const QString& offer, bool isGift, const QString& recipient, const QString& message);
    /// Takes up a payment that is in the wallet.
    Q_INVOKABLE void resume(const QString& entry);
    Q_INVOKABLE void follow(const QString& link);
    Q_INVOKABLE void close();

    DeviceReview* review() { return &m_review; }
    LoginConsents* consents() { return &m_consents; }

signals:
    void changed();

private:
    Task<> pay(login::Order order);
    Task<> awaitPayment(QString entry);
    void stop(const QString& error);

    app::Services& m_services;
    Messages& m_messages;
    KeychainPrompt& m_keychain;
    MemberFlow& m_member;
    library::FeedRecord m_feed;
    RecordModel m_offers{{"offerId", "title", "price", "details", "giftable", "transferable"}};
    RecordModel m_links{{"title", "link"}};
    QString m_conditions;
    QString m_error;
    DeviceReview m_review;
    LoginConsents m_consents{m_services};
    bool m_active = false;
    bool m_paying = false;
    Task<> m_running;
    Scope m_scope;
};

/// Whether the publisher names anything to buy, or a page about joining.
bool hasWayToJoin(const library::FeedRecord& feed);

} // namespace latchkey::gui
