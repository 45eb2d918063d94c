#include "app/gui/library/ShowGrid.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"
#include "core/library/SearchWords.h"

namespace latchkey::gui {

namespace {

constexpr library::Setting gridOrder{"local/shows/order", "0"};
constexpr library::Setting gridOnly{"local/shows/only", "0"};

QByteArrayList coverRoles()
{
    return {"feedId", "name", "picture", "unread", "accessState", "accessWords", "isOnAir", "hasError"};
}

} // namespace

ShowGrid::ShowGrid(app::Services& services, Selection& selection)
    : m_services(services), m_selection(selection), m_shows(coverRoles()), m_latest(coverRoles())
{
    connect(&services.library, &library::Library::changed, this, [this](const library::Changes& changes) {
        m_isStale = m_isStale || changes.everything || changes.memories || !changes.feeds.isEmpty();
        countViews(0);
    });
    connect(&selection, &Selection::pageChanged, this, [this] { setFilter({}); });
}

ShowGrid::Order ShowGrid::order() const
{
    return Order(std::clamp(m_services.library.setting(gridOrder).toInt(), 0, int(ByListening)));
}

void ShowGrid::setOrder(Order order)
{
    m_services.library.setSetting(gridOrder, QString::number(int(order)));
    present();
}

ShowGrid::Only ShowGrid::only() const
{
    return Only(std::clamp(m_services.library.setting(gridOnly).toInt(), 0, int(Members)));
}

void ShowGrid::setOnly(Only only)
{
    m_services.library.setSetting(gridOnly, QString::number(int(only)));
    present();
}

void ShowGrid::setFilter(const QString& words)
{
    m_filter = words;
    present();
}

void ShowGrid::countViews(int step)
{
    m_views += step;
    if (m_views > 0 && m_isStale && !m_loading.isRunning())
        m_loading = reload();
}

QList<ShowGrid::Show> ShowGrid::read(const library::Tables& tables, const QDateTime& now)
{
    const QList<library::FeedId> ids = tables.feeds.podcasts();
    const QSet<library::FeedId> podcasts(ids.begin(), ids.end());
    QHash<QString, double> heard;
    for (const library::ListeningTotal& total : tables.memories.totals())
        heard[total.show] += total.seconds;
    QList<Show> shows;
    for (const library::FeedSummary& feed : tables.feeds.summaries(now))
        shows.append({feed, podcasts.contains(feed.id), heard.value(feed.title)});
    return shows;
}

Task<> ShowGrid::reload()
{
    while (m_views > 0 && std::exchange(m_isStale, false)) {
        const auto query = [now = m_services.clock.now()](const library::Tables& tables) { return read(tables, now); };
        if (const auto shows = co_await m_services.library.readAtLength(query); shows)
            m_all = *shows;
        m_isLoading = false;
        present();
        // One reading serves many commits of a refresh.
        co_await delay(std::chrono::milliseconds(m_services.refresher.pending() > 0 ? 1000 + m_all.size() : 100));
    }
}

bool ShowGrid::passes(const Show& show, Only only) const
{
    const bool isOfKind = only == All || (only == Podcasts && show.isPodcast) || (only == Others && !show.isPodcast) ||
                          (only == WithUnread && show.unread > 0) ||
                          (only == Members && show.access.state != library::AccessState::Public);
    return isOfKind &&
           (m_filter.trimmed().isEmpty() ||
            library::matchesSearch(library::searchWords(show.title + u' ' + show.folder.join(u' ')), m_filter));
}

QList<QVariantList> ShowGrid::rowsOf(const QList<Show>& shows)
{
    QList<QVariantList> rows;
    for (const Show& show : shows)
        rows.append({int(show.id), show.title, coverUrl(show.id, show.image, show.link), show.unread,
                     nameOf(show.access.state), accessWords(show.access.state), show.isOnAir, show.hasError});
    return rows;
}

void ShowGrid::present()
{
    constexpr qsizetype latestCount = 24;
    const auto sorted = [](QList<Show> shows, Order order) {
        const auto rank = [order](const Show& show) {
            return order == ByUnread                                ? double(show.unread)
                   : order == ByListening                           ? show.secondsHeard
                   : order == ByNewest && show.newestItem.isValid() ? double(show.newestItem.toSecsSinceEpoch())
                                                                    : 0;
        };
        std::stable_sort(shows.begin(), shows.end(), [&](const Show& a, const Show& b) { return rank(a) > rank(b); });
        return shows;
    };
    if (m_selection.page() == Selection::ShowsPage) {
        QList<Show> shown = m_all;
        shown.removeIf([this, kind = only()](const Show& show) { return !passes(show, kind); });
        m_shows.assign(rowsOf(sorted(shown, order())));
    } else {
        m_latest.assign(rowsOf(sorted(m_all, ByNewest).mid(0, latestCount)));
    }
    emit changed();
}

} // namespace latchkey::gui
