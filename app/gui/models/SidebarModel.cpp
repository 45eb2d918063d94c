#include "app/gui/models/SidebarModel.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::FeedRecord;
using ListKind = library::ItemFilter::Kind;

namespace {

struct Place {
    Selection::Page page = Selection::ListsPage;
    ListKind list = ListKind::Feed;
};

constexpr std::array<Place, 7> places{{{.list = ListKind::Unread},
                                       {.list = ListKind::Queued},
                                       {.list = ListKind::InProgress},
                                       {.list = ListKind::Starred},
                                       {.list = ListKind::Downloaded},
                                       {Selection::TimelinePage},
                                       {Selection::MembershipsPage}}};
constexpr int firstFeedRow = places.size();

} // namespace

SidebarModel::SidebarModel(library::Library& library, Selection& selection)
    : m_library(library), m_selection(selection), m_feeds(library.feeds())
{
    // A refresh commits hundreds of times a second, and one update serves many commits.
    m_updateSoon.setSingleShot(true);
    m_updateSoon.setInterval(30);
    connect(&m_updateSoon, &QTimer::timeout, this, &SidebarModel::update);
    connect(&library, &library::Library::changed, this, &SidebarModel::noteChanges);
    connect(&selection, &Selection::pageChanged, this, &SidebarModel::currentRowChanged);
    connect(&selection, &Selection::filterChanged, this, &SidebarModel::currentRowChanged);
}

int SidebarModel::rowCount(const QModelIndex& parent) const
{
    return parent.isValid() ? 0 : firstFeedRow + int(m_feeds.size());
}

QVariant SidebarModel::data(const QModelIndex& index, int role) const
{
    const bool isView = index.row() < firstFeedRow;
    if (const QVariant own = isView ? viewData(index.row(), role) : QVariant(); own.isValid())
        return own;
    const FeedRecord feed = m_feeds.value(index.row() - firstFeedRow);
    switch (Role(role)) {
    case FeedIdRole:
        return int(feed.id);
    case Title:
        return feed.title;
    case IconName:
        return QString();
    case Artwork:
        return artworkUrl(feed.id, feed.image);
    case Unread:
        return feed.unread;
    case AccessState:
        return nameOf(feed.access.state);
    case AccessWords:
        return accessWords(feed.access.state);
    case Label:
        return feed.access.label;
    case LabelImage:
        return artworkUrl(feed.id, feed.access.labelImage);
    case HasError:
        return !feed.error.isEmpty();
    case Section:
        return isView ? QString() : Tr::tr("Subscriptions");
    }
    return {};
}

QVariant SidebarModel::viewData(int row, int role) const
{
    const auto [page, kind] = places.at(row);
    const ListWords words = page == Selection::MembershipsPage ? ListWords{u"key"_s, Tr::tr("Memberships")}
                            : page == Selection::TimelinePage  ? ListWords{u"timeline"_s, Tr::tr("Timeline")}
                                                               : listWords(kind);
    if (role == Title)
        return words.title;
    if (role == IconName)
        return words.icon;
    if (role == Unread && kind == ListKind::Unread)
        return std::accumulate(m_feeds.begin(), m_feeds.end(), 0,
                               [](int sum, const FeedRecord& feed) { return sum + feed.unread; });
    return {};
}

QHash<int, QByteArray> SidebarModel::roleNames() const
{
    return {{FeedIdRole, "feedId"},       {Title, "title"},    {IconName, "iconName"},
            {Artwork, "artwork"},         {Unread, "unread"},  {AccessState, "accessState"},
            {AccessWords, "accessWords"}, {Label, "label"},    {LabelImage, "labelImage"},
            {HasError, "hasError"},       {Section, "section"}};
}

int SidebarModel::currentRow() const
{
    for (int row = 0; row < firstFeedRow; ++row) {
        const auto [page, kind] = places.at(row);
        if (page == m_selection.page() && (page != Selection::ListsPage || kind == m_selection.filter().kind))
            return row;
    }
    const qsizetype position = indexOf(m_selection.feed());
    return position < 0 || m_selection.page() != Selection::ListsPage ? -1 : firstFeedRow + int(position);
}

void SidebarModel::select(int row)
{
    if (row >= firstFeedRow && row < rowCount())
        m_selection.showList({.feedId = m_feeds.at(row - firstFeedRow).id});
    else if (row >= 0 && row < firstFeedRow && places.at(row).page != Selection::ListsPage)
        m_selection.showPage(places.at(row).page);
    else if (row >= 0 && row < firstFeedRow)
        m_selection.showList({.kind = places.at(row).list});
}

void SidebarModel::noteChanges(const library::Changes& changes)
{
    m_unseen.feeds += changes.feeds;
    m_unseen.everything = m_unseen.everything || changes.everything;
    if (!m_updateSoon.isActive() && (m_unseen.everything || !m_unseen.feeds.isEmpty()))
        m_updateSoon.start();
}

void SidebarModel::update()
{
    const library::Changes changes = std::exchange(m_unseen, {});
    bool needsReload = changes.everything;
    for (const library::FeedId id : changes.feeds) {
        const qsizetype position = indexOf(id);
        const auto feed = m_library.feed(id);
        needsReload = needsReload || !feed || position < 0 || feed->title != m_feeds.at(position).title;
        if (needsReload)
            break;
        m_feeds[position] = *feed;
        const QModelIndex row = index(firstFeedRow + int(position));
        emit dataChanged(row, row);
    }
    if (needsReload)
        reload();
    emit dataChanged(index(0), index(0), {Unread});
}

void SidebarModel::reload()
{
    const QList<FeedRecord> feeds = m_library.feeds();
    const int count = firstFeedRow + int(feeds.size());
    exchangeRows(std::min(count, rowCount()), count, [&] { m_feeds = feeds; });
    emit currentRowChanged();
}

qsizetype SidebarModel::indexOf(library::FeedId feed) const
{
    const auto found =
        std::find_if(m_feeds.begin(), m_feeds.end(), [feed](const FeedRecord& each) { return each.id == feed; });
    return found == m_feeds.end() ? -1 : found - m_feeds.begin();
}

} // namespace latchkey::gui
