#include "app/gui/memberships/PodPassFlow.h"

#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::gui {

using access::podpass::Identity;
using library::FeedRecord;

PodPassFlow::PodPassFlow(app::Services& services, Messages& messages, KeychainPrompt& keychain, AdoptFlow& adopt)
    : m_services(services), m_messages(messages), m_keychain(keychain), m_adopt(adopt),
      m_bridge([this](const QUrl& origin, const Secret& message) { receive(origin, message); })
{}

void PodPassFlow::identify(const FeedRecord& feed)
{
    showPage(feed, m_services.podPass.identifyPage(feed.id), false);
}

void PodPassFlow::manage(int feed)
{
    if (const auto record = m_services.library.feed(feed))
        m_scope.start(openManagePage(*record));
}

Task<> PodPassFlow::openManagePage(FeedRecord feed)
{
    const auto page = co_await m_services.podPass.managePage(feed.id);
    showPage(feed, page, true);
}

void PodPassFlow::showPage(const FeedRecord& feed, const Result<QUrl>& page, bool managing)
{
    if (!page) {
        m_messages.showError(page.error());
        return;
    }
    if (m_stage != Closed)
        return;
    m_feed = feed;
    m_page = *page;
    m_managing = managing;
    m_error.clear();
    setStage(OnPage);
}

void PodPassFlow::receive(const QUrl& origin, const Secret& message)
{
    // What is being confirmed must not change under the listener's eyes.
    if (m_stage != OnPage)
        return;
    const auto identity = access::podpass::parseMessage(message.reveal().toUtf8(), QUrl(m_feed.url));
    if (identity && !*identity)
        return;
    if (!identity) {
        reportError(identity.error().message);
    } else if (!http::isSecure(origin)) {
        reportError(Tr::tr("The login came from a page without HTTPS, and was not accepted."));
    } else if (!m_managing) {
        m_identity = **identity;
        m_pageOrigin = http::originOf(origin);
        m_error.clear();
        setStage(Confirming);
    } else if (http::originOf(origin) == http::originOf(m_page)) {
        m_scope.start(update(m_feed.id, **identity));
    } else {
        reportError(Tr::tr("%1 is not this show's manage page, so the login that it sent was ignored.")
                        .arg(http::originOf(origin)));
    }
}

void PodPassFlow::confirm()
{
    if (m_stage == Confirming)
        m_connecting = connectFeed();
}

void PodPassFlow::pageClosed()
{
    // A page's last message and its closing come by different ways, and may overtake each other.
    QTimer::singleShot(300, this, [this] {
        if (m_stage != OnPage)
            return;
        if (!m_error.isEmpty())
            m_messages.showError({Cause::BadInput, m_error});
        close();
    });
}

void PodPassFlow::close()
{
    if (m_stage != Closed && m_managing)
        m_scope.start(refreshAfterUpdates(m_feed.id));
    m_connecting = {};
    setStage(Closed);
}

Task<> PodPassFlow::connectFeed()
{
    m_error.clear();
    setStage(Connecting);
    const auto step = [this] { return m_services.podPass.identify(m_feed.id, m_identity); };
    const auto connected = co_await m_keychain.insist(step);
    if (!connected) {
        m_error = connected.error().message;
        co_return setStage(Confirming);
    }
    setStage(Closed);
    m_adopt.offer(int(m_feed.id));
}

Task<> PodPassFlow::update(library::FeedId feed, Identity identity)
{
    const Gate::Permit turn = co_await m_updating.enter();
    const auto step = [this, feed, identity] { return m_services.podPass.update(feed, identity); };
    m_messages.report(co_await m_keychain.insist(step));
}

Task<> PodPassFlow::refreshAfterUpdates(library::FeedId feed)
{
    const Gate::Permit turn = co_await m_updating.enter();
    std::ignore = co_await m_services.refresher.refresh(feed); // A failure shows on the feed.
}

void PodPassFlow::setStage(Stage stage)
{
    m_stage = stage;
    if (stage == Closed) {
        m_identity = {};
        m_page.clear();
    }
    emit changed();
}

} // namespace latchkey::gui
