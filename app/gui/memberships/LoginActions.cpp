#include "app/gui/memberships/LoginActions.h"

#include "app/gui/desktop/Browser.h"
#include "core/access/membership/Notices.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::FeedRecord;
using library::Method;

bool canManage(const FeedRecord& feed)
{
    if (feed.access.method == Method::PodPass)
        return feed.access.state == library::AccessState::Identified && !feed.podPass.manageUrl.isEmpty();
    return feed.isLoggedIn() && !access::Terms::of(feed.membership).portalEndpoint.isEmpty();
}

QString reviewPage(const FeedRecord& feed)
{
    return feed.isLoggedIn()
               ? access::reviewPageOf(feed, feed.access.notice ? feed.access.notice->reviewUrl : QString())
               : QString();
}

void LoginActions::logIn(int feed)
{
    const FeedRecord record = find(feed);
    if (record.access.method == Method::PodPass)
        m_flows.podPass.identify(record);
    else if (record.access.method == Method::Website)
        m_flows.website.open(feed);
    else if (record.membership.exists() && !(record.hasSecretAddress && record.access.method == Method::UrlToken))
        m_flows.member.open(record);
    else if (record.id != 0)
        m_flows.addFeed.reconnect(record);
}

void LoginActions::quickConnect(int feed)
{
    m_scope.start(connectQuickly(find(feed)));
}

void LoginActions::manage(int feed)
{
    if (find(feed).access.method == Method::PodPass)
        m_flows.podPass.manage(feed);
    else
        m_scope.start(openPortal(feed));
}

void LoginActions::reviewDevices(int feed)
{
    m_scope.start(openLink(m_services, m_messages, feed, reviewPage(find(feed))));
}

void LoginActions::dismissNotice(int feed)
{
    m_scope.start(m_services.library.changeFeed(feed, [](FeedRecord& record) {
        record.membership.dismissedNotice = record.access.notice ? record.access.notice->text : QString();
        record.access.notice.reset();
        record.hasLoginElsewhere = false;
    }));
}

void LoginActions::askToRotateKey(int feed)
{
    m_flows.question.ask(Tr::tr("Give this device a new key for %1?").arg(find(feed).title),
                         Tr::tr("The publisher swaps the old key for the new one, so your number of devices stays the "
                                "same. Your other logins to it move to the new key too. Any other device that has a "
                                "copy of the old key loses its place."),
                         Tr::tr("Rotate key"), [this, feed] { m_scope.start(rotateKey(feed)); });
}

void LoginActions::askToDisconnect(int feed)
{
    const FeedRecord record = find(feed);
    const bool hasPublicFeed =
        !record.hasSecretAddress && (record.access.method != Method::HttpBasic || record.membership.exists());
    QString effect = hasPublicFeed
                         ? Tr::tr("Latchkey deletes the login from the keychain and goes back to the public feed. "
                                  "Members' episodes are "
                                  "hidden unless downloaded, and return with your progress when you connect again.")
                         : Tr::tr("Latchkey deletes the login from the keychain and stops fetching this feed. Its "
                                  "episodes and your progress stay.");
    if (record.access.method == Method::Website)
        effect = Tr::tr(
            "Latchkey deletes the website's cookies from the keychain, and this feed's full texts from the library.");
    if (!m_services.sessions.keys().thumbprint(record.publisher).isEmpty())
        effect += u' ' + Tr::tr("This device's key goes too, so a later login counts as a new device.");
    m_flows.question.ask(Tr::tr("Disconnect from %1?").arg(record.title), effect, Tr::tr("Disconnect"),
                         [this, feed] { m_scope.start(logOut(feed)); });
}

Task<> LoginActions::connectQuickly(FeedRecord feed)
{
    if (feed.access.method != Method::PodPass) {
        const auto step = [this, id = feed.id] { return m_services.members.withShortcut(id); };
        co_return m_messages.report(co_await m_flows.keychain.insist(step));
    }
    const auto adopted = co_await m_flows.adopt.adopt(m_services.podPass.adoptionSource(feed.id), feed.url);
    if (!adopted)
        m_messages.showError(adopted.error());
}

Task<> LoginActions::openPortal(library::FeedId feed)
{
    const auto page = co_await m_services.checkout.portalPage(feed);
    m_messages.report(page ? openInBrowser(*page) : page.error());
}

Task<> LoginActions::rotateKey(library::FeedId feed)
{
    const auto rotated = co_await m_services.keyRotation.rotate(feed);
    rotated ? m_messages.show(Tr::tr("This device has a new key.")) : m_messages.showError(rotated.error());
}

Task<> LoginActions::logOut(library::FeedId feed)
{
    m_messages.report(co_await m_services.logins.disconnect(feed));
}

} // namespace latchkey::gui
