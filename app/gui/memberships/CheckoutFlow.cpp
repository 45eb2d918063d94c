#include "app/gui/memberships/CheckoutFlow.h"

#include "app/gui/desktop/Browser.h"
#include "app/gui/memberships/MembershipWords.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using Outcome = login::Checkout::Outcome;

bool hasWayToJoin(const library::FeedRecord& feed)
{
    const access::Terms terms = access::Terms::of(feed.membership);
    return !terms.offers.isEmpty() || !terms.signUpPage.isEmpty() ||
           (!terms.methods.isEmpty() && !terms.provider.isEmpty());
}

void CheckoutFlow::open(int feed)
{
    close();
    m_feed = m_services.library.feed(feed).value_or(library::FeedRecord());
    const access::Terms terms = access::Terms::of(m_feed.membership);
    QList<QVariantList> offers;
    for (const access::Offer& offer : terms.offers) {
        QStringList prices;
        for (const access::Price& price : offer.prices)
            prices << priceWords(price);
        offers.append({offer.id, terms.labels.value(offer.tier, offer.tier.isEmpty() ? offer.id : offer.tier),
                       prices.isEmpty() ? Tr::tr("The price is on the payment page.") : prices.join(u'\n'),
                       offerDetails(offer, terms), offer.isGiftable, offer.isTransferable});
    }
    m_offers.assign(offers);

    QList<QVariantList> links{{Tr::tr("Sign up on the web"), terms.signUpPage.isEmpty() && !terms.methods.isEmpty()
                                                                 ? terms.provider
                                                                 : terms.signUpPage},
                              {Tr::tr("Support"), terms.supportPage},
                              {Tr::tr("Licence"), terms.licence}};
    links.removeIf([](const QVariantList& link) { return QUrl(link[1].toString()).scheme().isEmpty(); });
    m_links.assign(links);
    QStringList conditions{revocationWords(terms), devicePolicyWords(terms.sharing),
                           terms.isPseudonymous() ? privacyWords(terms.privacy) : QString(), groupWords(terms)};
    conditions.removeAll(QString());
    m_conditions = conditions.join(u'\n');
    m_consents.askFor(m_feed);
    m_active = true;
    emit changed();
}

void CheckoutFlow::buy(const QString& offer, bool isGift, const QString& recipient, const QString& message)
{
    if (!m_paying)
        m_running = pay({offer, isGift, isGift ? recipient.trimmed() : QString(), isGift ? message : QString()});
}

void CheckoutFlow::resume(const QString& entry)
{
    for (const library::WalletRecord& payment : m_services.wallet.all()) {
        if (payment.entry == entry) {
            open(payment.details["feed"].toInt());
            m_running = awaitPayment(entry);
        }
    }
}

void CheckoutFlow::follow(const QString& link)
{
    m_scope.start(openLink(m_services, m_messages, m_feed.id, link));
}

void CheckoutFlow::close()
{
    if (m_paying)
        m_messages.show(Tr::tr("If you have paid, you can collect the membership on the Memberships page."));
    m_running = {};
    m_active = false;
    stop({});
}

Task<> CheckoutFlow::pay(login::Order order)
{
    m_paying = true;
    m_error.clear();
    emit changed();
    if (const auto noted = co_await m_consents.apply(); !noted)
        co_return stop(noted.error().message);
    const auto step = [this, order] { return m_services.checkout.start(m_feed.id, order, openInBrowser); };
    const auto entry = co_await m_keychain.insist(step);
    if (!entry)
        co_return stop(entry.error().message);
    co_await awaitPayment(*entry);
}

Task<> CheckoutFlow::awaitPayment(QString entry)
{
    m_paying = true;
    emit changed();
    const auto step = [this, entry] { return m_services.checkout.finish(entry); };
    const auto outcome = co_await m_keychain.insist(step);
    m_active = !outcome;
    stop(outcome ? QString() : outcome.error().message);
    m_review.follow(outcome);
    if (!outcome)
        co_return;
    if (*outcome == Outcome::NeedsLogin)
        m_member.open(
            m_services.library.feed(m_feed.id).value_or(m_feed),
            Tr::tr(
                "Your payment has arrived. Now log in, or paste the personal address that the publisher sends you."));
    else if (*outcome == Outcome::LoggedIn)
        m_messages.show(Tr::tr("Your payment has arrived. Welcome."));
    else if (*outcome == Outcome::GiftKept)
        m_messages.show(Tr::tr("The gift is paid for. Its code is on the Memberships page."));
    else
        m_messages.show(Tr::tr("The gift is paid for. The publisher sends its code by email."));
}

void CheckoutFlow::stop(const QString& error)
{
    m_paying = false;
    m_error = error;
    m_review.withdraw();
    emit changed();
}

} // namespace latchkey::gui
