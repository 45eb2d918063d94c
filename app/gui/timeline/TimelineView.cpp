#include "app/gui/timeline/TimelineView.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

using library::PostId;

namespace {

/// Older posts are fetched this far before the end, so that scrolling does not wait for them.
constexpr int rowsAhead = 20;

const QString placeSetting = u"local/timeline/place"_s;

} // namespace

TimelineView::TimelineView(app::Services& services, Selection& selection)
    : m_services(services), m_selection(selection), m_posts(services)
{
    connect(&services.library, &library::Library::changed, this, &TimelineView::noteChanges);
    connect(&selection, &Selection::pageChanged, this, [this] {
        m_isPlaced = false;
        m_recheck.stop();
        if (m_sharing.isActive())
            sharePlace();
        if (m_selection.page() == Selection::TimelinePage)
            m_scope.start(open());
    });
    // An opened post is asked for again when its lifetime is over.
    connect(&m_recheck, &QTimer::timeout, this, &TimelineView::checkSoon);
    m_sharing.setInterval(std::chrono::seconds(3));
    connect(&m_sharing, &QTimer::timeout, this, &TimelineView::sharePlace);
}

void TimelineView::noteChanges(const library::Changes& changes)
{
    if (changes.wallet || changes.everything)
        emit changed();
    if (m_selection.page() != Selection::TimelinePage)
        return;
    if (changes.timeline || changes.everything) {
        m_scope.start(load());
        emit changed();
    }
    if (PostListModel::isTouchedBy(changes))
        m_posts.redraw();
    if (!changes.feeds.isEmpty() && !m_checking.isRunning())
        m_checking = checkVisible();
}

Task<> TimelineView::load()
{
    const auto ids = co_await m_services.timeline.ids();
    if (ids)
        m_posts.assign(*ids, u"home"_s);
}

Task<> TimelineView::open()
{
    m_posts.redraw();
    co_await load();
    goTo(m_services.library.setting(placeSetting).toLongLong());
    m_isPlaced = true;
    m_recheck.start(std::chrono::minutes(1));
    co_await catchUp();
}

void TimelineView::goTo(PostId post)
{
    const int row = std::max(0, m_posts.rowOf(post));
    m_place = m_posts.idAt(row);
    m_services.library.setSetting(placeSetting, QString::number(m_place));
    m_posts.placeAt(m_place);
}

void TimelineView::refresh()
{
    m_scope.start(catchUp());
}

Task<> TimelineView::catchUp()
{
    const PostId before = m_place;
    co_await fetch(false);
    if (!hasAccount() || !m_error.isEmpty())
        co_return;
    const PostId marked = co_await m_services.markers.takeMoved();
    co_await load();
    // Whoever has begun to read here is not carried off.
    if (m_posts.rowOf(marked) >= 0 && (m_place == before || before == 0) && !m_sharing.isActive())
        goTo(marked);
}

void TimelineView::sharePlace()
{
    m_sharing.stop();
    m_scope.start(m_services.markers.moveTo(m_place));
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
    checkSoon();
}

void TimelineView::look(int firstRow, int lastRow)
{
    m_visible = m_posts.ids().mid(std::max(0, firstRow), std::max(0, lastRow - std::max(0, firstRow) + 1));
    if (m_isPlaced && !m_visible.isEmpty() && m_visible.first() != m_place) {
        // The first posts to arrive are no choice of a place.
        if (std::exchange(m_place, m_visible.first()) != 0 && !isBusy())
            m_sharing.start();
        m_services.library.setSetting(placeSetting, QString::number(m_place));
    }
    checkSoon();
    if (m_isPlaced && !m_visible.isEmpty() && lastRow >= m_posts.rowCount() - rowsAhead && !m_isAtEnd && !isBusy())
        m_scope.start(fetch(true));
}

void TimelineView::checkSoon()
{
    if (!m_checking.isRunning())
        m_checking = checkVisible();
    // A failure here leaves the posts as they were, and the next refresh reports its cause.
    if (m_isPlaced && !isBusy() && m_error.isEmpty() && !m_revisiting.isRunning())
        m_revisiting = m_services.home.revisit(m_visible);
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

} // namespace latchkey::gui
