#include "app/gui/models/TimelineView.h"

#include "app/gui/MembershipWords.h"
#include "app/gui/desktop/Browser.h"
#include "core/base/Tr.h"
#include "core/http/Address.h"

namespace latchkey::gui {

using library::PostId;

namespace {

const QString placeSetting = u"local/timeline/place"_s;

} // namespace

TimelineView::TimelineView(app::Services& services, Selection& selection, Messages& messages, PlayerView& player,
                           AddFeedFlow& addFeed, Question& question)
    : m_services(services), m_selection(selection), m_messages(messages), m_player(player), m_addFeed(addFeed),
      m_question(question), m_posts(services)
{
    connect(&services.library, &library::Library::changed, this, &TimelineView::noteChanges);
    connect(&selection, &Selection::pageChanged, this, [this] {
        m_isPlaced = false;
        m_recheck.stop();
        if (m_selection.page() == Selection::TimelinePage)
            m_scope.start(open());
    });
    // An opened post is asked for again when its lifetime is over.
    connect(&m_recheck, &QTimer::timeout, this, [this] {
        if (!m_checking.isRunning())
            m_checking = checkVisible();
    });
}

void TimelineView::noteChanges(const library::Changes& changes)
{
    if (m_selection.page() != Selection::TimelinePage)
        return;
    if (changes.timeline || changes.everything)
        m_scope.start(m_posts.load());
    else if (changes.posts || !changes.feeds.isEmpty())
        m_posts.redraw();
    if (changes.wallet || changes.timeline || !changes.settings.isEmpty())
        emit changed();
    if (!changes.feeds.isEmpty() && !m_checking.isRunning())
        m_checking = checkVisible();
}

Task<> TimelineView::open()
{
    co_await m_posts.load();
    emit placeFound(std::max(0, m_posts.rowOf(m_services.library.setting(placeSetting).toLongLong())));
    m_isPlaced = true;
    m_recheck.start(std::chrono::minutes(1));
    co_await fetch(false);
}

void TimelineView::refresh()
{
    m_scope.start(fetch(false));
}

Task<> TimelineView::fetch(bool goesBack)
{
    ++m_fetches;
    emit changed();
    if (goesBack) {
        const auto more = co_await m_services.timeline.goBack();
        m_isAtEnd = !more || !*more;
        m_error = more ? m_error : more.error().message;
    } else {
        const auto fetched = co_await m_services.timeline.catchUp();
        m_isAtEnd = false;
        m_error = fetched ? QString() : fetched.error().message;
    }
    --m_fetches;
    emit changed();
    if (!m_checking.isRunning())
        m_checking = checkVisible();
}

void TimelineView::look(int firstRow, int lastRow)
{
    QList<PostId> visible;
    for (int row = std::max(0, firstRow); row <= std::min(lastRow, m_posts.rowCount() - 1); ++row)
        visible.append(m_posts.idAt(row));
    if (m_isPlaced && !visible.isEmpty() && visible.first() != m_visible.value(0))
        m_services.library.setSetting(placeSetting, QString::number(visible.first()));
    m_visible = visible;
    if (!m_checking.isRunning())
        m_checking = checkVisible();
    if (m_isPlaced && !visible.isEmpty() && lastRow >= m_posts.rowCount() - 3 && !m_isAtEnd && !isBusy())
        m_scope.start(fetch(true));
}

Task<> TimelineView::checkVisible()
{
    for (QSet<PostId> done;;) {
        const auto next =
            std::find_if(m_visible.cbegin(), m_visible.cend(), [&](PostId id) { return !done.contains(id); });
        if (next == m_visible.cend())
            break;
        const PostId id = *next;
        done.insert(id);
        const auto checked = co_await m_services.opener.check(id);
        // A throttle or a device limit shows on the post itself. Asking again at once would meet the same failure.
        if (!checked)
            co_await delay(std::chrono::seconds(
                checked.failedWith(Cause::Refused) || checked.failedWith(Cause::NotFound) ? 0 : 5));
    }
}

void TimelineView::setMark(int post, Mark mark, bool isSet)
{
    m_scope.start(this->mark(post, mark, isSet));
}

Task<> TimelineView::mark(PostId post, Mark mark, bool isSet)
{
    m_messages.report(co_await m_services.account.setMark(post, fediverse::Account::Mark(mark), isSet));
}

void TimelineView::reply(int post)
{
    follow(post, m_services.account.replyPage(m_services.timeline.show(post).post).toString(QUrl::FullyEncoded));
}

void TimelineView::follow(int post, const QString& link)
{
    const fediverse::ShownPost shown = m_services.timeline.show(post);
    if (shown.isUnlocked && !link.isEmpty())
        return m_scope.start(openLink(m_services, m_messages, shown.publisher->id, link));
    const QUrl url(link.isEmpty() ? shown.post.url : link);
    if (url.scheme() == u"mailto" || http::mayLeadTo(QUrl(shown.record.source), url))
        m_messages.report(openInBrowser(url));
}

void TimelineView::play(int post)
{
    m_scope.start(playSound(post));
}

Task<> TimelineView::playSound(PostId post)
{
    const auto item = co_await m_services.timeline.episodeFor(post);
    item ? m_player.toggle(int(*item)) : m_messages.showError(item.error());
}

void TimelineView::checkForMembership(int post)
{
    m_scope.start(findMembership(post));
}

Task<> TimelineView::findMembership(PostId post)
{
    const auto address = co_await m_services.timeline.findMembership(post);
    address ? m_addFeed.openWith(Secret(*address)) : m_messages.showError(address.error());
}

Task<> TimelineView::shareActor(library::FeedId feed, bool shares)
{
    m_messages.report(co_await m_services.opener.setSharesActor(feed, shares));
}

void TimelineView::setSharesActor(int feed, bool shares)
{
    const auto step = [this, feed, shares] { m_scope.start(shareActor(feed, shares)); };
    const library::FeedRecord record = m_services.library.feed(feed).value_or(library::FeedRecord());
    if (!shares)
        return step();
    const QString text = actorConsentWords(m_services.account.profile().handle, access::Terms::of(record.membership));
    m_question.ask(Tr::tr("Tell %1 who you are in the fediverse?").arg(record.title), text,
                   Tr::tr("Tell the publisher"), step);
}

} // namespace latchkey::gui
