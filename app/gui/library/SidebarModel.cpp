#include "app/gui/library/SidebarModel.h"

#include "app/gui/Formats.h"
#include "core/base/Completion.h"
#include "core/base/Tr.h"

namespace latchkey::gui {

using ListKind = library::ItemFilter::Kind;

SidebarModel::SidebarModel(library::Library& library, Selection& selection, Messages& messages, const Clock& clock)
    : m_library(library), m_selection(selection), m_messages(messages), m_clock(clock),
      m_entries(
          library.read([now = m_clock.now()](const library::Tables& tables) { return sidebarEntries(tables, now); }))
{
    connect(&library, &library::Library::changed, this, [this](const library::Changes& changes) {
        m_isStale = m_isStale || !changes.feeds.isEmpty() || changes.queue || changes.marks ||
                    changes.touches(savedSearches) || changes.touches(collapsedFolders) ||
                    changes.touches(foldedSections) || changes.touches(hiddenLists) || changes.memories;
        if (changes.touches(hiddenLists))
            listFixed();
        if (m_isStale && !m_loading.isRunning())
            m_loading = reload();
    });
    connect(&selection, &Selection::pageChanged, this, &SidebarModel::currentRowChanged);
    connect(&selection, &Selection::filterChanged, this, &SidebarModel::currentRowChanged);
    listFixed();
}

QVariant SidebarModel::data(const QModelIndex& index, int role) const
{
    const SidebarEntry entry = m_entries.value(index.row());
    switch (Role(role)) {
    case FeedIdRole:
        return int(entry.list.feedId);
    case Title:
        return entry.title;
    case IconName:
        return entry.icon;
    case Artwork:
        return coverUrl(entry.list.feedId, entry.image, entry.website);
    case Unread:
        return entry.count;
    case AccessState:
        return nameOf(entry.access.state);
    case AccessWords:
        return accessWords(entry.access.state);
    case Label:
        return entry.access.label;
    case LabelImage:
        return artworkUrl(entry.list.feedId, entry.access.labelImage);
    case HasError:
        return entry.hasError;
    case Stale:
        return entry.isStale;
    case Section:
        return entry.section;
    case Depth:
        return entry.depth;
    case IsFolder:
        return entry.list.kind == ListKind::Folder;
    case Collapsed:
        return entry.isCollapsed;
    case OnAir:
        return entry.isOnAir;
    case IsFold:
        return entry.isFold;
    case ListName:
        return entry.section == u"lists" ? entry.name() : QString();
    }
    return {};
}

QHash<int, QByteArray> SidebarModel::roleNames() const
{
    return rolesNamed({"feedId", "title", "iconName", "artwork", "unread", "accessState", "accessWords", "label",
                       "labelImage", "hasError", "stale", "section", "depth", "isFolder", "collapsed", "isOnAir",
                       "isFold", "listName"});
}

int SidebarModel::currentRow() const
{
    const library::ItemFilter shown = m_selection.filter();
    const auto found = std::find_if(m_entries.begin(), m_entries.end(), [&](const SidebarEntry& entry) {
        return !entry.isFold && entry.page == m_selection.page() &&
               (entry.page != Selection::ListsPage || entry.list.isSameList(shown));
    });
    return found == m_entries.end() ? -1 : int(found - m_entries.begin());
}

bool SidebarModel::hasFeeds() const
{
    return !m_entries.isEmpty() && m_entries.last().section == u"feeds";
}

QStringList SidebarModel::folded() const
{
    QStringList sections;
    for (const SidebarEntry& entry : m_entries) {
        if (entry.isFold)
            sections.append(entry.section);
    }
    return sections;
}

void SidebarModel::listFixed()
{
    const QStringList hidden =
        m_library.read([](const library::Tables& tables) { return listSetting(tables, hiddenLists); });
    QList<QVariantList> rows;
    for (const SidebarEntry& entry : fixedEntries())
        rows.append({entry.name(), entry.title, !hidden.contains(entry.name())});
    m_fixedLists.assign(rows);
}

int SidebarModel::folderRowOf(int row) const
{
    const SidebarEntry target = m_entries.value(row);
    if (target.list.kind == ListKind::Folder)
        return row;
    while (row >= 0 && target.depth > 0 && m_entries.at(row).depth >= target.depth)
        --row;
    return target.depth > 0 ? row : -1;
}

void SidebarModel::moveFeed(int feed, int folderRow)
{
    const auto record = m_library.feed(feed);
    const QStringList folder = m_entries.value(folderRow).list.text.split(u'\n', Qt::SkipEmptyParts);
    if (!record || record->folder == folder)
        return;
    const auto moveTo = [this, feed](const QStringList& levels) {
        m_library.post([feed, levels](library::Tables& tables) { tables.feeds.setFolder(feed, levels); });
    };
    moveTo(folder);
    m_messages.show(folder.isEmpty() ? Tr::tr("Took “%1” out of its folder.").arg(record->title)
                                     : Tr::tr("Moved “%1” to %2.").arg(record->title, folder.last()),
                    [moveTo, former = record->folder] { moveTo(former); });
}

void SidebarModel::select(int row)
{
    for (const int step = row < currentRow() ? -1 : 1; m_entries.value(row).isFold;)
        row += step;
    if (row < 0 || row >= rowCount())
        return;
    if (const SidebarEntry entry = m_entries.at(row); entry.page == Selection::ListsPage)
        m_selection.showList(entry.list);
    else
        m_selection.showPage(entry.page);
}

bool SidebarModel::setCollapsed(int row, bool collapsed)
{
    const SidebarEntry entry = m_entries.value(row);
    if (entry.list.kind != ListKind::Folder || entry.isCollapsed == collapsed)
        return false;
    toggleInSetting(m_library, collapsedFolders, entry.list.text);
    return true;
}

bool SidebarModel::selectNextUnread()
{
    const int current = currentRow();
    for (int step = 1; step < rowCount(); ++step) {
        const int row = (current + step) % rowCount();
        if (const SidebarEntry& entry = m_entries.at(row);
            entry.count > 0 && (entry.list.feedId != 0 || entry.isCollapsed)) {
            select(row);
            return true;
        }
    }
    return false;
}

Task<> SidebarModel::reload()
{
    while (std::exchange(m_isStale, false)) {
        const auto read = [now = m_clock.now()](const library::Tables& tables) { return sidebarEntries(tables, now); };
        const auto entries = co_await m_library.readAtLength(read);
        if (entries && *entries != m_entries) {
            const auto same =
                std::mismatch(m_entries.cbegin(), m_entries.cend(), entries->begin(), entries->end(),
                              [](const SidebarEntry& a, const SidebarEntry& b) { return a.list == b.list; });
            exchangeRows(int(same.first - m_entries.cbegin()), int(entries->size()), [&] { m_entries = *entries; });
            emit currentRowChanged();
        }
        // A refresh commits hundreds of times a second, and one reading serves many commits.
        co_await delay(std::chrono::milliseconds(50 + m_entries.size() / 4));
    }
}

} // namespace latchkey::gui
