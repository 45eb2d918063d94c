#include "app/gui/timeline/BrowseView.h"

#include "core/base/Tr.h"

namespace latchkey::gui {

using library::PostId;

BrowseView::BrowseView(app::Services& services, Selection& selection, HomeSteps& steps, Question& question)
    : m_services(services), m_selection(selection), m_posts(services), m_profile(services.people, steps, question)
{
    connect(&selection, &Selection::pageChanged, this, [this] {
        m_trail.clear();
        present();
        if (m_selection.page() != Selection::TimelinePage)
            return;
        m_services.library.post([](library::Tables& tables) { tables.posts.removeUnlisted(); });
        findLists();
    });
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        if (isActive() && (changes.timeline || changes.everything))
            showListing();
        if (PostListModel::isTouchedBy(changes))
            m_posts.redraw();
    });
}

Task<> BrowseView::fetchLists()
{
    m_lists = co_await m_services.places.lists();
    QList<QVariantList> rows;
    for (const fediverse::UserList& list : std::as_const(m_lists))
        rows.append({list.title});
    m_listNames.assign(rows);
}

void BrowseView::openConversation(int post)
{
    if (post == 0 || (isActive() && m_trail.last().context == u"thread" && m_trail.last().from == post))
        return;
    enter({.title = Tr::tr("Conversation"),
           .context = u"thread"_s,
           .fetch = [this, post] { return m_services.places.conversation(post); },
           .from = post,
           .listing = {{post}}});
}

void BrowseView::openQuote(int post)
{
    const QString status = fediverse::Post::fromJson(m_services.statuses.find(post).quote).statusId;
    enter({Tr::tr("Conversation"), u"thread"_s,
           [this, status] { return m_services.places.conversationOfStatus(status); }});
}

void BrowseView::openAuthor(int post)
{
    openAccount(m_services.statuses.find(post).accountId, post);
}

void BrowseView::openAccount(const QString& account, PostId from)
{
    if (!account.isEmpty() && !(isActive() && m_trail.last().account == account))
        openPages(Tr::tr("Profile"), u"account"_s, fediverse::Places::postsOf(account), from, account);
}

void BrowseView::openBookmarks()
{
    m_trail.clear();
    openPages(Tr::tr("Bookmarks"), u"bookmarks"_s, fediverse::Places::bookmarks());
}

void BrowseView::openList(int row)
{
    m_trail.clear();
    openPages(m_lists.value(row).title, u"home"_s, m_lists.value(row).address);
}

void BrowseView::openComments(int item)
{
    m_selection.goTo(Selection::TimelinePage);
    enter({.title = Tr::tr("Comments"),
           .context = u"thread"_s,
           .fetch = [this, item] { return m_services.comments.of(item); },
           .item = item});
}

void BrowseView::openPages(const QString& title, const QString& context, const QString& address, PostId from,
                           const QString& account)
{
    enter({title, context, [this, address] { return m_services.places.page(address); }, from, account});
}

void BrowseView::enter(const Place& place)
{
    m_trail.append(place);
    present();
    refresh();
}

void BrowseView::back()
{
    if (!isActive())
        return;
    if (m_trail.takeLast().item != 0)
        return m_selection.showPage(Selection::ListsPage);
    present();
    if (!isActive())
        return;
    m_posts.placeAt(m_trail.last().top);
    if (!m_trail.last().wasFetched || m_trail.last().listing.patience.count() > 0)
        refresh();
}

void BrowseView::present()
{
    m_loading = {};
    m_loadingProfile = {};
    m_isBusy = false;
    m_error.clear();
    m_posts.assign({}, {});
    if (isActive())
        showListing();
    m_loadingProfile = isActive() ? m_profile.show(m_trail.last().account, m_trail.last().from) : m_profile.show({}, 0);
    emit changed();
}

void BrowseView::showListing()
{
    Place& place = m_trail.last();
    place.listing.posts.removeIf([&](PostId id) {
        const fediverse::Post post = m_services.statuses.find(id);
        // In a conversation it is only folded, so that its replies make sense.
        return post.uri.isEmpty() ||
               (place.context != u"thread" && post.isHiddenIn(place.context, m_services.clock.now()));
    });
    m_posts.assign(place.listing.posts, place.context);
}

void BrowseView::refresh()
{
    m_loading = {};
    if (isActive())
        m_loading = loadWhileGathered();
}

Task<> BrowseView::loadWhileGathered()
{
    constexpr int tries = 5;
    co_await load(false);
    for (int count = 0; count < tries && m_error.isEmpty() && m_trail.last().listing.patience.count() > 0; ++count) {
        co_await delay(m_trail.last().listing.patience);
        co_await load(false);
    }
}

void BrowseView::look(int firstRow, int lastRow)
{
    if (!isActive())
        return;
    m_trail.last().top = m_posts.idAt(firstRow);
    if (!m_isBusy && m_error.isEmpty() && !m_trail.last().listing.next.isEmpty() && lastRow >= m_posts.rowCount() - 3)
        m_loading = load(true);
}

Task<> BrowseView::load(bool goesOn)
{
    m_isBusy = true;
    emit changed();
    const auto fetching = goesOn ? m_services.places.page(m_trail.last().listing.next) : m_trail.last().fetch();
    const auto fetched = co_await fetching;
    m_isBusy = false;
    m_error = fetched ? QString() : fetched.error().message;
    Place& place = m_trail.last();
    const bool isFirst = place.listing.posts.size() <= 1;
    if (fetched && goesOn) {
        // Some servers give the same page whatever they are asked.
        const qsizetype had = place.listing.posts.size();
        std::ranges::copy_if(fetched->posts, std::back_inserter(place.listing.posts),
                             [this](PostId id) { return m_posts.rowOf(id) < 0; });
        place.listing.next = place.listing.posts.size() > had ? fetched->next : QString();
    } else if (fetched) {
        place.listing = *fetched;
        place.wasFetched = true;
    }
    showListing();
    if (isFirst && place.context == u"thread") {
        const QString uri = m_services.statuses.find(place.from).uri;
        const auto& ids = m_posts.ids();
        const auto opened =
            std::ranges::find_if(ids, [&](PostId id) { return m_services.statuses.find(id).uri == uri; });
        m_posts.select(opened == ids.end() ? 0 : int(opened - ids.begin()));
    }
    emit changed();
}

} // namespace latchkey::gui
