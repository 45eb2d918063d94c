#include "app/gui/library/ItemListModel.h"

#include "app/gui/Formats.h"
#include "app/gui/listening/DownloadsView.h"
#include "app/gui/memberships/MembershipWords.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using library::ItemId;
using ListKind = library::ItemFilter::Kind;

ItemListModel::ItemListModel(app::Services& services, Selection& selection)
    : m_services(services), m_selection(selection)
{
    connect(&selection, &Selection::filterChanged, this, &ItemListModel::changeList);
    connect(&selection, &Selection::itemChanged, this, &ItemListModel::currentRowChanged);
    connect(&services.library, &library::Library::changed, this, &ItemListModel::noteChanges);
    connect(&services.downloads, &media::Downloads::progressChanged, this, &ItemListModel::redraw);
    connect(&m_hits, &TranscriptHits::found, this, &ItemListModel::redraw);
    connect(&selection, &Selection::pickedChanged, this, [this] {
        m_picked = QSet(m_selection.picked().begin(), m_selection.picked().end());
        m_anchor = m_picked.size() > 1 ? m_anchor : m_selection.item();
        if (!m_ids.isEmpty())
            emit dataChanged(index(0), index(rowCount() - 1), {Picked});
    });
    m_loading = load();
}

QVariant ItemListModel::data(const QModelIndex& index, int role) const
{
    const Row& row = rowAt(index.row());
    const library::ItemRecord& item = row.item;
    switch (Role(role)) {
    case ItemIdRole:
        return int(item.id);
    case Title:
        return displayTitle(item);
    case Excerpt:
        if (const auto hit = m_hits.of(item.id))
            return hit->text;
        return item.title.isEmpty() ? QString() : item.excerpt;
    case Details:
        return details(item);
    case FeedTitle:
        return row.feedTitle;
    case Artwork:
        return row.artwork;
    case Thumbnail:
        return artworkUrl(item.feedId, item.isPlayable() ? QString() : item.image);
    case Read:
        return item.state.read;
    case Starred:
        return item.state.starred;
    case Downloaded:
        return !item.state.file.isEmpty();
    case Playable:
        return item.isPlayable();
    case Locked:
        return !refresh::isUnlocked(item, m_services.clock.now());
    case Picked:
        return m_picked.contains(item.id);
    case Moment:
        return momentOf(int(item.id));
    case Video:
        return item.enclosure && item.enclosure->type.startsWith(u"video");
    case Progress:
        return item.duration > 0 ? item.state.position / *item.duration : 0.0;
    }
    return {};
}

QHash<int, QByteArray> ItemListModel::roleNames() const
{
    return rolesNamed({"itemId", "title", "excerpt", "details", "feedTitle", "artwork", "thumbnail", "read", "starred",
                       "downloaded", "playable", "locked", "progress", "picked", "moment", "video"});
}

ListWords ItemListModel::emptyWords() const
{
    const library::ItemFilter filter = m_selection.filter();
    if (!m_error.isEmpty())
        return {u"warning"_s, {}, Tr::tr("This list cannot be read"), m_error};
    if (filter.only != library::ItemFilter::Only::All || filter.season != 0)
        return {u"filter"_s, {}, Tr::tr("Nothing found"), Tr::tr("No item passes the filter.")};
    return listWords(filter);
}

void ItemListModel::select(int row)
{
    if (row >= 0 && row < m_ids.size())
        m_selection.showItem(m_ids.at(row));
}

void ItemListModel::markPassed(int first, int end)
{
    m_services.library.post([ids = m_ids.mid(first, end - first)](library::Tables& tables) mutable {
        ids.removeIf([&](ItemId id) { return tables.items.find(id).value_or(library::ItemRecord()).isPlayable(); });
        tables.states.setRead(ids, true);
    });
}

void ItemListModel::togglePicked(int row)
{
    const ItemId toggled = m_ids.value(row);
    QList<ItemId> picked = m_ids;
    picked.removeIf([&](ItemId id) { return m_picked.contains(id) == (id == toggled); });
    m_selection.pick(picked, picked.contains(toggled) ? toggled : picked.value(0));
}

void ItemListModel::pickUpTo(int row)
{
    if (row < 0 || row >= m_ids.size())
        return;
    const qsizetype anchor = m_ids.contains(m_anchor) ? m_ids.indexOf(m_anchor) : row;
    m_selection.pick(m_ids.mid(std::min<qsizetype>(anchor, row), std::abs(anchor - row) + 1), m_ids.at(row));
}

void ItemListModel::pickAll()
{
    m_selection.pick(m_ids, m_ids.value(std::max(0, currentRow())));
}

const ItemListModel::Row& ItemListModel::rowAt(int row) const
{
    const ItemId id = m_ids.value(row);
    if (!m_rows.contains(id)) {
        const auto item = m_services.library.item(id).value_or(library::ItemRecord());
        const auto feed = m_services.library.feed(item.feedId).value_or(library::FeedRecord());
        // A stream or an article's video is held by a feed that has no cover.
        const QUrl cover = feed.isInternal ? artworkUrl(item, feed) : coverUrl(feed.id, feed.image, feed.link);
        m_rows.insert(id, new Row{item, feed.title, cover});
    }
    return *m_rows[id];
}

QString ItemListModel::details(const library::ItemRecord& item) const
{
    QStringList parts{shortDate(item.published, m_services.clock.now())};
    if (isHistory()) {
        const QDateTime played = m_services.library.read(
            [&](const library::Tables& tables) { return tables.memories.lastSitting(item.id); });
        parts = {Tr::tr("Played: %1").arg(shortDate(played, m_services.clock.now()))};
    }
    if (item.duration > 0 && item.state.position > 0)
        parts.append(Tr::tr("%1 left").arg(roughDuration(std::max(0.0, *item.duration - item.state.position))));
    else if (item.duration > 0)
        parts.append(roughDuration(*item.duration));
    parts << levelWords(item.gating, m_services.clock.now()) << windowWords(item.gating, m_services.clock.now());
    if (item.state.queued && !isQueue())
        parts.append(Tr::tr("Queued"));
    parts.prepend(downloadWords(m_services, item.id));
    return joinDetails(parts);
}

void ItemListModel::changeList()
{
    // While a search is typed, its rows stay until the next ones are there, so that the list does not flicker.
    const bool isSearch = m_selection.filter().kind == ListKind::Search;
    m_hits.setSearch(isSearch ? m_selection.filter().text : QString());
    if (!std::exchange(m_isSearch, isSearch) || !isSearch) {
        beginResetModel();
        m_ids.clear();
        m_rows.clear();
        endResetModel();
    }
    m_isLoading = true;
    emit stateChanged();
    m_loading = load();
}

void ItemListModel::noteChanges(const library::Changes& changes)
{
    using Only = library::ItemFilter::Only;
    const library::ItemFilter filter = m_selection.filter();
    const bool itemsMoved = spansFeeds() ? !changes.itemLists.isEmpty() : changes.itemLists.contains(filter.feedId);
    // What is read stays in a list of the unread while that is open, or the list would shift under the reader.
    const bool marksMatter =
        QList{ListKind::Starred, ListKind::Downloaded, ListKind::InProgress, ListKind::Inbox}.contains(filter.kind) ||
        filter.only == Only::Downloaded || filter.only == Only::InProgress;
    const bool queueMatters = isQueue() || filter.kind == ListKind::Inbox;
    if (changes.everything || itemsMoved || (changes.marks && marksMatter) || (changes.queue && queueMatters) ||
        (changes.downloads && isDownloads()) || (changes.memories && isHistory()) ||
        (changes.index && filter.kind == ListKind::Search)) {
        m_isStale = true;
        if (!m_loading.isRunning())
            m_loading = load();
    }
    for (const ItemId item : m_rows.keys()) {
        if (changes.items.contains(item))
            redraw(item);
    }
}

void ItemListModel::redraw(ItemId item)
{
    if (!m_rows.remove(item))
        return;
    if (const QModelIndex row = index(int(m_ids.indexOf(item))); row.isValid())
        emit dataChanged(row, row);
}

Task<> ItemListModel::load()
{
    constexpr qint64 firstPage = 100;
    do {
        const qint64 limit = m_isLoading ? firstPage : library::unlimited;
        m_isStale = false;
        const auto ids = co_await m_services.library.itemIds(m_selection.filter(), limit);
        m_error = ids ? QString() : ids.error().message;
        const QList<ItemId> fresh = ids ? *ids : QList<ItemId>();
        if (m_isLoading)
            exchangeRows(int(std::min(m_ids.size(), fresh.size())), int(fresh.size()), [&] { m_ids = fresh; });
        else
            exchangeIds(m_ids, fresh, m_rows);
        m_isLoading = false;
        m_isStale = m_isStale || m_ids.size() == limit;
        if (m_picked.size() > 1 && limit == library::unlimited)
            dropUnlistedPicks();
        emit stateChanged();
        emit currentRowChanged();
        // During a refresh, the list is read a few times a second rather than at each commit.
        co_await delay(std::chrono::milliseconds(m_isSearch || limit != firstPage ? 250 : 80));
    } while (m_isStale);
}

void ItemListModel::dropUnlistedPicks()
{
    QList<ItemId> picked = m_ids;
    picked.removeIf([this](ItemId id) { return !m_picked.contains(id); });
    if (picked.size() != m_picked.size())
        m_selection.pick(picked, picked.value(0));
}

} // namespace latchkey::gui
