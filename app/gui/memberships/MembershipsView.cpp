#include "app/gui/memberships/MembershipsView.h"

#include "app/gui/Formats.h"
#include "app/gui/memberships/LoginActions.h"
#include "app/gui/memberships/MembershipWords.h"
#include "core/access/membership/Notices.h"
#include "core/base/Json.h"
#include "core/base/Tr.h"

#include <QClipboard>
#include <QGuiApplication>

namespace latchkey::gui {

using library::WalletRecord;

namespace {

QVariantList walletRow(const WalletRecord& record)
{
    const QString host = QUrl(record.publisher).host();
    const QDateTime end = json::time(record.details, {"valid_until"});
    const QString validity = end.isValid() ? u' ' + Tr::tr("Valid until %1.").arg(longDate(end)) : QString();
    switch (record.kind) {
    case WalletRecord::Kind::Bundle:
        return {record.entry, "bundle", Tr::tr("Bundle from %1").arg(host),
                Tr::tr("Opens %1.").arg(json::words(record.details, {"audience"}).join(u", "_s)) + validity};
    case WalletRecord::Kind::Gift:
        return {record.entry, "gift", Tr::tr("Gift for %1").arg(host),
                Tr::tr("Not redeemed yet. Whoever has the code can use it.") + validity};
    case WalletRecord::Kind::Payment:
        return {record.entry, "payment", Tr::tr("Payment to %1").arg(record.details["title"].toString()),
                Tr::tr("The publisher has not confirmed it yet.")};
    case WalletRecord::Kind::PendingMembership:
        return {record.entry, "pending", Tr::tr("Imported membership of %1").arg(host),
                Tr::tr("Its publisher could not be reached. Latchkey tries again at each refresh.")};
    default:
        return {};
    }
}

} // namespace

MembershipsView::MembershipsView(app::Services& services, Selection& selection, Messages& messages)
    : m_services(services), m_selection(selection), m_messages(messages)
{
    connect(&selection, &Selection::pageChanged, this, &MembershipsView::reload);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (changes.everything || changes.wallet || !changes.feeds.isEmpty())
            reload();
    });
}

void MembershipsView::reload()
{
    if (m_selection.page() != Selection::MembershipsPage)
        return;
    QList<QVariantList> logins;
    for (const library::FeedRecord& feed :
         m_services.library.read([](const library::Tables& tables) { return tables.feeds.withLogin(); }))
        logins.append(loginRow(feed));
    m_logins.assign(logins);
    QList<QVariantList> held;
    for (const WalletRecord& record : m_services.wallet.all())
        held.append(walletRow(record));
    held.removeAll(QVariantList());
    m_wallet.assign(held);
}

QVariantList MembershipsView::loginRow(const library::FeedRecord& feed)
{
    const access::Terms terms = access::Terms::of(feed.membership);
    const QString thumbprint = m_services.sessions.keys().thumbprint(feed.publisher);
    const QDateTime renewal = feed.access.endsAt.isValid() ? feed.access.endsAt : feed.membership.standing.validUntil;
    QStringList facts;
    const auto add = [&](const QString& name, const QString& value) {
        if (!value.isEmpty())
            facts << name << value;
    };
    add(Tr::tr("Login"), methodWords(feed.access.method));
    add(Tr::tr("Renews or ends"), renewal.isValid() ? longDate(renewal) : QString());
    add(Tr::tr("Privacy"), feed.membership.exists() ? privacyWords(terms.privacy) : QString());
    add(Tr::tr("Devices"), devicePolicyWords(terms.sharing));
    add(Tr::tr("This device"), thumbprint);
    add(Tr::tr("Fediverse"), actorWords(feed.membership));
    const bool isIdentified = feed.access.state == library::AccessState::Identified;
    return {int(feed.id),
            feed.title,
            coverUrl(feed.id, feed.image, feed.link),
            nameOf(feed.access.state),
            accessWords(feed.access.state),
            feed.access.label,
            feed.access.notice ? feed.access.notice->text : feed.error,
            facts,
            canManage(feed),
            !reviewPage(feed).isEmpty(),
            isIdentified && !thumbprint.isEmpty(),
            feed.access.state == library::AccessState::Expired,
            feed.membership.sharesActor};
}

void MembershipsView::copyGiftCode(const QString& entry)
{
    m_scope.start(copyCode(entry));
}

Task<> MembershipsView::copyCode(QString entry)
{
    const auto gift = co_await m_services.wallet.reveal(entry);
    if (!gift)
        co_return m_messages.showError(gift.error());
    QGuiApplication::clipboard()->setText((*gift)["redemption_token"].toString());
    m_messages.show(Tr::tr("Copied the gift code."));
}

void MembershipsView::discard(const QString& entry)
{
    for (const WalletRecord& record : m_services.wallet.all()) {
        if (record.entry == entry)
            m_scope.start(discardUnlessUndone(record));
    }
}

Task<> MembershipsView::discardUnlessUndone(WalletRecord record)
{
    const auto secret = co_await m_services.wallet.reveal(record.entry);
    m_messages.report(co_await m_services.wallet.remove(record.entry));
    if (secret)
        m_messages.show(Tr::tr("Removed it from the keychain."),
                        [this, record, held = *secret] { m_scope.start(m_services.wallet.put(record, held)); });
}

} // namespace latchkey::gui
