#pragma once

#include "app/gui/memberships/MemberFlow.h"
#include "app/gui/memberships/PodPassFlow.h"
#include "app/gui/memberships/WebsiteFlow.h"
#include "app/gui/subscribing/AddFeedFlow.h"
#include "app/gui/window/Question.h"

namespace latchkey::gui {

/// What the buttons beside a badge or a notice do, whatever the method of login.
class LoginActions : public QObject {
    Q_OBJECT
    QML_ELEMENT
    QML_UNCREATABLE("")

public:
    struct Flows {
        AddFeedFlow& addFeed;
        PodPassFlow& podPass;
        WebsiteFlow& website;
        AdoptFlow& adopt;
        MemberFlow& member;
        KeychainPrompt& keychain;
        Question& question;
    };

    LoginActions(app::Services& services, Messages& messages, Flows flows)
        : m_services(services), m_messages(messages), m_flows(flows)
    {}

    Q_INVOKABLE void logIn(int feed);
    /// With the login of another show, or with a bundle.
    Q_INVOKABLE void quickConnect(int feed);
    Q_INVOKABLE void manage(int feed);
    Q_INVOKABLE void reviewDevices(int feed);
    Q_INVOKABLE void dismissNotice(int feed);
    Q_INVOKABLE void askToRotateKey(int feed);
    Q_INVOKABLE void askToDisconnect(int feed);

private:
    library::FeedRecord find(int feed) const { return m_services.library.feed(feed).value_or(library::FeedRecord()); }
    Task<> connectQuickly(library::FeedRecord feed);
    Task<> openPortal(library::FeedId feed);
    Task<> rotateKey(library::FeedId feed);
    Task<> logOut(library::FeedId feed);

    app::Services& m_services;
    Messages& m_messages;
    Flows m_flows;
    Scope m_scope;
};

bool canManage(const library::FeedRecord& feed);
/// Empty if the publisher has none that may be opened.
QString reviewPage(const library::FeedRecord& feed);

} // namespace latchkey::gui
