#include "app/gui/flows/LoginActions.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

using library::Method;

QString LoginActions::disconnectEffect() const
{
    if (m_leaving.access.method == Method::UrlToken || m_leaving.access.method == Method::HttpBasic)
        return Tr::tr("Latchkey deletes the login from the keychain and stops fetching this feed. Its episodes and "
                      "your progress stay.");
    return Tr::tr(
        "Latchkey deletes the login from the keychain and goes back to the public feed. Members' episodes are "
        "hidden unless downloaded, and return with your progress when you connect again.");
}

void LoginActions::logIn(int feed)
{
    const auto record = m_services.library.feed(feed);
    if (!record)
        return;
    if (record->access.method == Method::PodPass)
        m_podPass.identify(*record);
    else
        m_addFeed.reconnect(*record);
}

void LoginActions::quickConnect(int feed)
{
    if (const auto record = m_services.library.feed(feed))
        m_scope.start(adopt(*record));
}

void LoginActions::askToDisconnect(int feed)
{
    m_leaving = m_services.library.feed(feed).value_or(library::FeedRecord());
    emit changed();
}

void LoginActions::confirmDisconnect()
{
    m_scope.start(logOut(m_leaving.id));
    cancelDisconnect();
}

Task<> LoginActions::adopt(library::FeedRecord feed)
{
    const auto adopted = co_await m_adopt.adopt(m_services.podPass.adoptionSource(feed.id), feed.url);
    if (!adopted)
        m_messages.showError(adopted.error());
}

Task<> LoginActions::logOut(library::FeedId feed)
{
    m_messages.report(co_await m_services.logins.disconnect(feed));
}

} // namespace latchkey::gui
