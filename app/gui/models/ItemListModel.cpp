#include "app/gui/models/ItemListModel.h"

#include "app/gui/Formats.h"
#include "app/gui/MembershipWords.h"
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
        return item.title.isEmpty() ? QString() : item.excerpt;
    case Details:
        return details(item);
    case FeedTitle:
        return row.feedTitle;
    case Artwork:
        return row.artwork;
    case Read:
        return item.state.read;
    case Starred:
        return item.state.starred;
    case Downloaded:
        return !item.state.file.isEmpty();
    case Playable:
        return isPlayable(item);
    case Locked:
        return !refresh::isUnlocked(item, m_services.clock.now());
    case Progress:
        return item.duration > 0 ? item.state.position / *item.duration : 0.0;
    }
    return {};
}

QHash<int, QByteArray> ItemListModel::roleNames() const
{
    return {{ItemIdRole, "itemId"},     {Title, "title"},       {Excerpt, "excerpt"}, {Details, "details"},
            {FeedTitle, "feedTitle"},   {Artwork, "artwork"},   {Read, "read"},       {Starred, "starred"},
            {Downloaded, "downloaded"}, {Playable, "playable"}, {Locked, "locked"},   {Progress, "progress"}};
}

QString ItemListModel::emptyIcon() const
{
    return m_error.isEmpty() ? listWords(m_selection.filter().kind).icon : u"warning"_s;
}

QString ItemListModel::emptyTitle() const
{
    return m_error.isEmpty() ? listWords(m_selection.filter().kind).emptyTitle : Tr::tr("This list cannot be read");
}

QString ItemListModel::emptyText() const
{
    return m_error.isEmpty() ? listWords(m_selection.filter().kind).emptyText : m_error;
}

void ItemListModel::select(int row)
{
    if (row >= 0 && row < m_ids.size())
        m_selection.showItem(m_ids.at(row));
}

const ItemListModel::Row& ItemListModel::rowAt(int row) const
{
    const ItemId id = m_ids.value(row);
    if (!m_rows.contains(id)) {
        const auto item = m_services.library.item(id).value_or(library::ItemRecord());
        const auto feed = m_services.library.feed(item.feedId).value_or(library::FeedRecord());
        m_rows.insert(id, new Row{item, feed.title, artworkUrl(feed.id, feed.image)});
    }
    return *m_rows[id];
}

QString ItemListModel::details(const library::ItemRecord& item) const
{
    QStringList parts{shortDate(item.published, m_services.clock.now())};
    if (item.duration > 0 && item.state.position > 0)
        parts.append(Tr::tr("%1 left").arg(roughDuration(std::max(0.0, *item.duration - item.state.position))));
    else if (item.duration > 0)
        parts.append(roughDuration(*item.duration));
    parts << levelWords(item.gating, m_services.clock.now()) << windowWords(item.gating, m_services.clock.now());
    if (item.state.queued && !isQueue())
        parts.append(Tr::tr("Queued"));
    parts.removeAll(QString());
    if (const auto progress = m_services.downloads.progress(item.id))
        parts.append(Tr::tr("Downloading %1%").arg(qRound(100 * *progress)));
    return parts.join(u" · "_s);
}

void ItemListModel::changeList()
{
    beginResetModel();
    m_ids.clear();
    m_rows.clear();
    m_isLoading = true;
    endResetModel();
    emit stateChanged();
    m_loading = load();
}

void ItemListModel::noteChanges(const library::Changes& changes)
{
    const library::ItemFilter& filter = m_selection.filter();
    const bool itemsMoved = spansFeeds() ? !changes.itemLists.isEmpty() : changes.itemLists.contains(filter.feedId);
    // What is read stays in the inbox while it is open, or the list would shift under the reader.
    const bool marksMatter =
        filter.kind == ListKind::Starred || filter.kind == ListKind::Downloaded || filter.kind == ListKind::InProgress;
    if (changes.everything || itemsMoved || (changes.marks && marksMatter) || (changes.queue && isQueue())) {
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
    do {
        m_isStale = false;
        const auto ids = co_await m_services.library.itemIds(m_selection.filter());
        m_error = ids ? QString() : ids.error().message;
        exchangeIds(m_ids, ids ? *ids : QList<ItemId>(), m_rows);
        m_isLoading = false;
        emit stateChanged();
        emit currentRowChanged();
        // During a refresh, the list is read a few times a second rather than at each commit.
        co_await delay(std::chrono::milliseconds(250));
    } while (m_isStale);
}

} // namespace latchkey::gui
