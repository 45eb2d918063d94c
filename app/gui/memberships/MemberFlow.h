#pragma once

#include "app/Services.h"
#include "app/gui/memberships/DeviceReview.h"
#include "app/gui/memberships/KeychainPrompt.h"
#include "app/gui/memberships/LoginConsents.h"

#include <QUrl>

namespace latchkey::gui {

/// The dialog that logs in to an Open Membership feed, in whichever ways its publisher offers.
class MemberFlow : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")
    Q_PROPERTY(bool active MEMBER m_active NOTIFY changed)
    Q_PROPERTY(bool busy MEMBER m_busy NOTIFY changed)
    Q_PROPERTY(bool inBrowser MEMBER m_inBrowser NOTIFY changed)
    Q_PROPERTY(QString feedTitle READ feedTitle NOTIFY changed)
    Q_PROPERTY(QString explanation READ explanation NOTIFY changed)
    Q_PROPERTY(QString error MEMBER m_error NOTIFY changed)
    Q_PROPERTY(bool takesBrowser READ takesBrowser NOTIFY changed)
    Q_PROPERTY(bool takesPassword READ takesPassword NOTIFY changed)
    Q_PROPERTY(bool takesCredential READ takesCredential NOTIFY changed)
    Q_PROPERTY(bool takesGifts READ takesGifts NOTIFY changed)
    Q_PROPERTY(latchkey::gui::DeviceReview* review READ review CONSTANT)
    Q_PROPERTY(latchkey::gui::LoginConsents* consents READ consents CONSTANT)

public:
    MemberFlow(app::Services& services, KeychainPrompt& keychain) : m_services(services), m_keychain(keychain) {}

    QString feedTitle() const { return m_feed.title; }
    QString explanation() const;
    bool takesBrowser() const
    {
        return m_terms.offersMethod(library::Method::Bearer) || m_terms.offersMethod(library::Method::Dpop);
    }
    bool takesPassword() const { return m_terms.offersMethod(library::Method::HttpBasic); }
    bool takesCredential() const
    {
        return m_terms.offersMethod(library::Method::VcPresentation) || !m_terms.aggregators.isEmpty();
    }
    bool takesGifts() const { return !m_terms.giftEndpoint.isEmpty(); }

    /// `remark` says why the dialog has come up.
    void open(const library::FeedRecord& feed, const QString& remark = {});
    Q_INVOKABLE void useBrowser();
    /// Goes by the first of these that has been filled in.
    Q_INVOKABLE void submit(const QString& secret, const QString& user, const QString& password,
                            const QString& giftCode);
    Q_INVOKABLE void useFile(const QUrl& file);
    Q_INVOKABLE void close();

    DeviceReview* review() { return &m_review; }
    LoginConsents* consents() { return &m_consents; }

signals:
    void changed();

private:
    using Step = std::function<Task<Result<>>()>;

    Task<> run(Step step);
    Task<Result<>> redeem(Secret code);

    app::Services& m_services;
    KeychainPrompt& m_keychain;
    library::FeedRecord m_feed;
    access::Terms m_terms;
    QString m_error;
    DeviceReview m_review;
    LoginConsents m_consents{m_services};
    bool m_active = false;
    bool m_busy = false;
    bool m_inBrowser = false;
    Task<> m_running;
};

} // namespace latchkey::gui
