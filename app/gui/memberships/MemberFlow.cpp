#include "app/gui/memberships/MemberFlow.h"

#include "app/InputFile.h"
#include "app/gui/desktop/Browser.h"
#include "app/gui/memberships/MembershipWords.h"
#include "core/access/membership/Discovery.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::gui {

QString MemberFlow::explanation() const
{
    const QUrl provider(m_terms.provider);
    QString text = http::isWithinOrigin(QUrl(m_feed.url), provider) || access::publisherOf(m_feed) != m_terms.provider
                       ? Tr::tr("Your login stays in the keychain, and goes only to %1.").arg(QUrl(m_feed.url).host())
                       : Tr::tr("Your login is with %1, but this feed is on %2, which will receive it too.")
                             .arg(http::originOf(provider), http::originOf(QUrl(m_feed.url)));
    if (m_terms.sharing.maxDevices)
        text += u' ' + devicePolicyWords(m_terms.sharing);
    return text;
}

void MemberFlow::open(const library::FeedRecord& feed, const QString& remark)
{
    close();
    m_feed = feed;
    m_terms = access::Terms::of(feed.membership);
    m_error = remark;
    m_review.withdraw();
    m_consents.askFor(feed);
    m_active = true;
    emit changed();
}

void MemberFlow::useBrowser()
{
    m_running = {};
    m_inBrowser = true;
    m_running = run([this] { return m_services.members.inBrowser(m_feed.id, openInBrowser); });
}

void MemberFlow::submit(const QString& secret, const QString& user, const QString& password, const QString& giftCode)
{
    m_running = {};
    m_inBrowser = false;
    m_running = run([=, this] {
        if (!secret.trimmed().isEmpty())
            return m_services.members.withSecret(m_feed.id, Secret(secret));
        return user.isEmpty() ? redeem(Secret(giftCode))
                              : m_services.members.withPassword(m_feed.id, user.trimmed(), Secret(password));
    });
}

void MemberFlow::useFile(const QUrl& file)
{
    if (const auto secret = app::readSecret(file.toLocalFile()); secret && !secret->isEmpty()) {
        submit(secret->reveal(), {}, {}, {});
    } else {
        m_error = secret ? Tr::tr("The file is empty.") : secret.error().message;
        emit changed();
    }
}

void MemberFlow::close()
{
    m_running = {};
    m_active = m_busy = m_inBrowser = false;
    emit changed();
}

Task<> MemberFlow::run(Step step)
{
    m_busy = true;
    m_error.clear();
    m_review.withdraw();
    emit changed();
    auto connected = co_await m_consents.apply();
    if (connected)
        connected = co_await m_keychain.insist(step);
    m_review.follow(connected);
    m_busy = m_inBrowser = false;
    m_active = !connected;
    m_error = connected ? QString() : connected.error().message;
    emit changed();
}

Task<Result<>> MemberFlow::redeem(Secret code)
{
    const auto outcome = co_await m_services.checkout.redeem(m_feed.id, code);
    if (!outcome)
        co_return outcome.error();
    if (*outcome == login::Checkout::Outcome::NeedsLogin)
        co_return Error{
            Cause::LoginRequired,
            Tr::tr("The gift is redeemed. Now log in, or paste the personal address that the publisher sends you.")};
    co_return Done();
}

} // namespace latchkey::gui
