#include "app/gui/subscribing/AddFeedFlow.h"

#include "app/gui/Formats.h"
#include "core/access/PersonalAddress.h"
#include "core/base/Tr.h"
#include "core/refresh/TypedAddress.h"

namespace latchkey::gui {

void AddFeedFlow::openWith(const Secret& address)
{
    open();
    emit addressSuggested(address.reveal());
}

void AddFeedFlow::changeAddress(const library::FeedRecord& feed)
{
    begin(feed, true);
    if (!feed.hasSecretAddress)
        emit addressSuggested(feed.url);
}

void AddFeedFlow::begin(const library::FeedRecord& feed, bool editsAddress)
{
    cancel();
    m_editsAddress = editsAddress;
    m_feed = feed.id;
    m_feedTitle = feed.title;
    m_error.clear();
    m_review.withdraw();
    m_privacy = feed.hasSecretAddress ? Private : Detected;
    m_asksAddress = feed.id == 0 || feed.hasSecretAddress || editsAddress;
    m_asksLogin = editsAddress ? feed.access.method == library::Method::HttpBasic
                               : feed.id != 0 && feed.access.method != library::Method::UrlToken;
    m_asksHttpConsent = false;
    m_certificate = {};
    m_trustsCertificate = false;
    m_active = true;
    emit changed();
}

bool AddFeedFlow::looksPersonal(const QString& address) const
{
    const auto typed = refresh::parseTypedAddress(Secret(address));
    return typed && access::looksPersonal(typed->address);
}

QString AddFeedFlow::certificate() const
{
    return m_certificate.fingerprint.isEmpty() ? QString() : certificateWords(m_certificate);
}

void AddFeedFlow::submit(const QString& address, const QString& user, const QString& password, bool allowsHttp)
{
    if (m_busy)
        return;
    refresh::Wish wish{.address = Secret(address.trimmed()),
                       .user = user.trimmed(),
                       .password = Secret(password),
                       .allowsHttp = allowsHttp,
                       .pin = m_trustsCertificate ? m_certificate : http::Pin()};
    if (m_privacy != Detected)
        wish.isPrivate = m_privacy == Private;
    m_subscribing = subscribe(wish);
}

void AddFeedFlow::cancel()
{
    m_subscribing = {};
    m_active = false;
    m_busy = false;
    emit changed();
}

Task<> AddFeedFlow::subscribe(refresh::Wish wish)
{
    wish.joinsAccount = m_joinsAccount && m_feed == 0;
    m_busy = true;
    m_error.clear();
    m_review.withdraw();
    emit changed();
    const auto step = [this, wish] {
        return m_feed == 0 ? m_services.subscriber.subscribe(wish) : m_services.subscriber.reconnect(m_feed, wish);
    };
    const auto subscription = co_await m_keychain.insist(step);
    m_busy = false;
    m_review.follow(subscription);
    if (subscription) {
        m_active = false;
        m_selection.showFeed(subscription->feed);
        if (m_feed == 0 && !subscription->isNew)
            m_messages.show(Tr::tr("You already follow this feed."));
    } else if (subscription.failedWith(Cause::LoginRequired)) {
        m_asksLogin = true;
        const QString advice = wish.user.isEmpty()
                                   ? Tr::tr("Enter your user name and password, or your personal feed address.")
                                   : Tr::tr("It did not accept this user name and password.");
        m_error = subscription.error().message + u' ' + advice;
    } else {
        if (const QString& refused = subscription.error().certificate; !refused.isEmpty()) {
            m_certificate = http::Pin::fromText(refused);
            m_trustsCertificate = false;
        }
        m_asksHttpConsent = m_asksHttpConsent || subscription.failedWith(Cause::InsecureTransport);
        m_error = subscription.error().message;
    }
    emit changed();
}

} // namespace latchkey::gui
