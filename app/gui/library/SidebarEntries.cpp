#include "app/gui/library/SidebarEntries.h"

#include "app/gui/Formats.h"
#include "core/base/Tr.h"

#include <QCollator>
#include <QJsonArray>
#include <QJsonDocument>
#include <QMetaEnum>

namespace latchkey::gui {

using library::FeedSummary;
using library::ItemFilter;

namespace {

SidebarEntry entryForList(const ItemFilter& list, int count = 0)
{
    const ListWords words = listWords(list);
    return {.list = list, .title = words.title, .icon = words.icon, .count = count};
}

int unreadIn(const QList<const FeedSummary*>& feeds)
{
    return std::accumulate(feeds.begin(), feeds.end(), 0,
                           [](int sum, const FeedSummary* feed) { return sum + feed->unread; });
}

void appendLevel(QList<SidebarEntry>& entries, const QList<const FeedSummary*>& feeds, int depth,
                 const QStringList& collapsed)
{
    QHash<QString, QList<const FeedSummary*>> folders;
    for (const FeedSummary* feed : feeds) {
        if (feed->folder.size() > depth)
            folders[feed->folder.first(depth + 1).join(u'\n')].append(feed);
    }
    QStringList paths = folders.keys();
    std::sort(paths.begin(), paths.end(), library::nameCollator());
    for (const QString& path : std::as_const(paths)) {
        SidebarEntry& folder = entries.emplaceBack(
            entryForList({.kind = ItemFilter::Kind::Folder, .text = path}, unreadIn(folders[path])));
        folder.depth = depth;
        folder.isCollapsed = collapsed.contains(path);
        if (!folder.isCollapsed)
            appendLevel(entries, folders[path], depth + 1, collapsed);
    }
    for (const FeedSummary* feed : feeds) {
        if (feed->folder.size() == depth)
            entries.append({.list = {.feedId = feed->id},
                            .title = feed->title,
                            .image = feed->image,
                            .website = feed->link,
                            .access = feed->access,
                            .count = feed->unread,
                            .depth = depth,
                            .hasError = feed->hasError,
                            .isStale = feed->isStale,
                            .isOnAir = feed->isOnAir});
    }
}

} // namespace

QStringList listSetting(const library::Tables& tables, const library::Setting& setting)
{
    return QJsonDocument::fromJson(tables.settings.value(QString::fromLatin1(setting.name)).toUtf8())
        .toVariant()
        .toStringList();
}

void toggleInSetting(library::Library& library, const library::Setting& setting, const QString& value)
{
    library.post([setting, value](library::Tables& tables) {
        QStringList values = listSetting(tables, setting);
        if (!values.removeOne(value))
            values.append(value);
        tables.settings.set(
            QString::fromLatin1(setting.name),
            QString::fromUtf8(QJsonDocument(QJsonArray::fromStringList(values)).toJson(QJsonDocument::Compact)));
    });
}

QString SidebarEntry::name() const
{
    return page == Selection::ListsPage ? listNames().value(list.kind)
                                        : QString::fromLatin1(QMetaEnum::fromType<Selection::Page>().valueToKey(page));
}

QList<SidebarEntry> fixedEntries()
{
    using Kind = ItemFilter::Kind;
    return {{.page = Selection::ShowsPage, .title = Tr::tr("Shows"), .icon = u"grid"_s},
            entryForList({Kind::Inbox}),
            entryForList({Kind::Queued}),
            entryForList({Kind::InProgress}),
            entryForList({Kind::Downloaded}),
            entryForList({Kind::History}),
            {.page = Selection::BookmarksPage, .title = Tr::tr("Bookmarks"), .icon = u"bookmark"_s},
            entryForList({Kind::Today}),
            entryForList({Kind::Unread}),
            entryForList({Kind::Starred}),
            {.page = Selection::TimelinePage, .title = Tr::tr("Timeline"), .icon = u"timeline"_s},
            {.page = Selection::MembershipsPage, .title = Tr::tr("Memberships"), .icon = u"key"_s}};
}

QList<SidebarEntry> sidebarEntries(const library::Tables& tables, const QDateTime& now)
{
    using Kind = ItemFilter::Kind;
    const QList<FeedSummary> records = tables.feeds.summaries(now);
    QList<const FeedSummary*> feeds;
    for (const FeedSummary& feed : records)
        feeds.append(&feed);

    QList<SidebarEntry> entries;
    const auto addSection = [&, folded = listSetting(tables, foldedSections)](const QString& name,
                                                                              QList<SidebarEntry> rows) {
        if (folded.contains(name) && !rows.isEmpty())
            rows = {{.isFold = true}};
        for (SidebarEntry& row : rows)
            row.section = name;
        entries += std::move(rows);
    };

    QList<SidebarEntry> rows = fixedEntries();
    rows.removeIf([&, hidden = listSetting(tables, hiddenLists)](const SidebarEntry& row) {
        return hidden.contains(row.name()) || (row.page == Selection::BookmarksPage && !tables.memories.hasBookmarks());
    });
    for (SidebarEntry& row : rows) {
        if (row.list.kind == Kind::Inbox || row.list.kind == Kind::Queued)
            row.count = int(tables.lists.matching(row.list).size());
        else if (row.list.kind == Kind::Unread)
            row.count = unreadIn(feeds);
    }
    addSection(u"lists"_s, std::exchange(rows, {}));
    for (const QString& words : listSetting(tables, savedSearches))
        rows.append(entryForList({.kind = Kind::Search, .text = words}));
    addSection(u"searches"_s, std::exchange(rows, {}));
    appendLevel(rows, feeds, 0, listSetting(tables, collapsedFolders));
    addSection(u"feeds"_s, std::move(rows));
    return entries;
}

} // namespace latchkey::gui
