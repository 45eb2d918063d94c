#include "app/gui/library/FeedView.h"

#include "app/gui/Formats.h"
#include "app/gui/desktop/Browser.h"
#include "app/gui/memberships/CheckoutFlow.h"
#include "app/gui/memberships/LoginActions.h"
#include "app/gui/subscribing/Unsubscribing.h"
#include "core/base/Tr.h"
#include "core/login/WebsiteLogin.h"

namespace latchkey::gui {

using library::AccessState;

FeedView::FeedView(app::Services& services, Selection& selection, Messages& messages, upkeep::Scheduler& scheduler,
                   Question& question)
    : m_services(services), m_selection(selection), m_messages(messages), m_scheduler(scheduler), m_question(question)
{
    connect(&selection, &Selection::filterChanged, this, &FeedView::reload);
    connect(&scheduler, &upkeep::Scheduler::keychainRetried, this, &FeedView::changed);
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        // The ways in to a show also depend on the other logins.
        const bool othersMatter =
            m_feed.access.state != AccessState::Public && (!changes.feeds.isEmpty() || changes.wallet);
        if (changes.everything || changes.feeds.contains(m_feed.id) || othersMatter)
            reload();
    });
}

QString FeedView::title() const
{
    return m_feed.id != 0 ? m_feed.title : listWords(m_selection.filter()).title;
}

QString FeedView::subtitle() const
{
    return m_feed.author.isEmpty() ? QUrl(m_feed.url).host() : m_feed.author;
}

QUrl FeedView::artwork() const
{
    return coverUrl(m_feed.id, m_feed.image, m_feed.link);
}

QString FeedView::accessText() const
{
    return accessWords(m_feed.access.state);
}

QUrl FeedView::labelImage() const
{
    return artworkUrl(m_feed.id, m_feed.access.labelImage);
}

bool FeedView::canConnect() const
{
    const bool hasWayIn = m_feed.access.method != library::Method::PodPass || !m_feed.podPass.identifyUrl.isEmpty();
    const bool isOpen = m_feed.access.state == AccessState::Public || m_feed.access.state == AccessState::Identified ||
                        m_feed.access.state == AccessState::DeviceLimit;
    return hasWayIn && !isOpen;
}

bool FeedView::canManage() const
{
    return gui::canManage(m_feed);
}

bool FeedView::canJoin() const
{
    return canConnect() && hasWayToJoin(m_feed);
}

bool FeedView::hasCompatibleShows() const
{
    return m_feed.access.state == AccessState::Identified && !m_services.podPass.adoptable(m_feed.id).isEmpty();
}

QString FeedView::quickConnectSource() const
{
    if (m_feed.access.state != AccessState::Disconnected && m_feed.access.state != AccessState::Expired)
        return {};
    if (const auto shortcut = m_services.members.shortcutFor(m_feed))
        return shortcut->title;
    const auto source = m_services.library.feed(m_services.podPass.adoptionSource(m_feed.id));
    return source ? source->title : QString();
}

QString FeedView::banner() const
{
    if (m_feed.access.notice)
        return m_feed.access.notice->text;
    if (m_feed.access.state == AccessState::Expired)
        return Tr::tr("This login no longer works. Your episodes and progress are kept. %1").arg(m_feed.error);
    if (!m_feed.error.isEmpty())
        return m_feed.error;
    if (!m_feed.membership.problem.isEmpty())
        return m_feed.membership.problem;
    if (m_services.secrets.isMemoryOnly(m_feed.credential))
        return Tr::tr("The keychain could not take this login, so it lasts only until Latchkey closes.");
    if (m_feed.access.state == AccessState::Disconnected && !canConnect() && quickConnectSource().isEmpty())
        return Tr::tr("This show has no login of its own. Connect to another show of its network to open it.");
    return stalenessWords(m_feed, m_services.clock.now());
}

bool FeedView::bannerOffersRetry() const
{
    if (m_feed.access.notice)
        return m_feed.access.notice->kind == library::NoticeKind::DeviceLimit;
    return (!m_feed.error.isEmpty() || m_services.secrets.isMemoryOnly(m_feed.credential));
}

void FeedView::refresh()
{
    if (m_feed.account.isWanted)
        emit accountSyncWanted();
    m_feed.id != 0 ? m_scheduler.refreshOne(m_feed.id) : m_scheduler.refreshAll();
}

void FeedView::openWebsite()
{
    m_scope.start(openLink(m_services, m_messages, m_feed.id, m_feed.link));
}

void FeedView::copyLink()
{
    copyPublicLink(m_messages, m_feed, {m_feed.hasSecretAddress ? m_feed.link : m_feed.url});
}

bool FeedView::canLogInToWebsite() const
{
    return login::mayLogInToWebsite(m_feed);
}

void FeedView::unsubscribe()
{
    if (m_feed.id != 0)
        m_scope.start(unsubscribeUndoably(m_services, m_messages, m_scope, {m_feed.id},
                                          Tr::tr("Unsubscribed from “%1”.").arg(m_feed.title),
                                          [this, id = m_feed.id] { m_selection.showFeed(id); }));
}

void FeedView::reload()
{
    m_feed = m_services.library.feed(m_selection.feed()).value_or(library::FeedRecord());
    emit changed();
}

void FeedView::offerTrust()
{
    const http::Pin refused = http::Pin::fromText(m_feed.refusedCertificate);
    m_question.ask(Tr::tr("Trust this certificate?"), certificateWords(refused), Tr::tr("Trust it for this feed"),
                   [this, id = m_feed.id, refused] { m_scope.start(pin(id, refused)); });
}

Task<> FeedView::pin(library::FeedId feed, http::Pin pin)
{
    const auto change = [pin](library::FeedRecord& record) {
        library::FeedPreferences::setPin(record.preferences, pin);
    };
    m_messages.report(co_await m_services.library.changeFeed(feed, change));
    m_scheduler.refreshOne(feed);
}

} // namespace latchkey::gui
