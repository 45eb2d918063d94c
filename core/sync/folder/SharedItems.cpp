#include "core/sync/folder/SharedItems.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/refresh/IncomingItems.h"
#include "core/secrets/SealedAddress.h"
#include "core/sync/Merge.h"

#include <map>

namespace latchkey::sync {

using library::ItemId;
using library::ItemKeys;
using library::SharedMarks;
using library::Tables;

namespace {

const QString lastItemSetting = u"local/sync/last-item"_s;

std::tuple<qint64, qint64, qint64> identityOf(const ItemKeys& keys)
{
    return {keys.guid, keys.enclosure, keys.title};
}

/// Two machines may have fetched an item before and after an edit, or with and without a login.
class ItemFinder {
public:
    explicit ItemFinder(const QList<library::KnownItem>& items)
    {
        for (const library::KnownItem& item : items)
            add(item);
    }

    void add(const library::KnownItem& item)
    {
        m_exact.emplace(identityOf(item.keys), item.id);
        m_byGuidAndTitle.insert({item.keys.guid, item.keys.title}, item.id);
        m_byGuid.insert(item.keys.guid, item);
        m_byEnclosureAndTitle.insert({item.keys.enclosure, item.keys.title}, item.id);
    }

    ItemId find(const SharedMarks& shared) const
    {
        const ItemKeys& keys = shared.keys;
        if (const auto exact = m_exact.find(identityOf(keys)); exact != m_exact.end())
            return exact->second;
        ItemId id = keys.guid != 0 ? onlyOne(m_byGuidAndTitle.values({keys.guid, keys.title})) : 0;
        if (id == 0 && keys.guid != 0 && !shared.sharesGuid && m_byGuid.count(keys.guid) == 1) {
            // With another title, date and file, the guid has been used again.
            const library::KnownItem item = m_byGuid.value(keys.guid);
            id = item.keys.enclosure == keys.enclosure || item.keys.published == keys.published ? item.id : 0;
        }
        return id != 0 ? id : onlyOne(m_byEnclosureAndTitle.values({keys.enclosure, keys.title}));
    }

private:
    static ItemId onlyOne(const QList<ItemId>& ids) { return ids.size() == 1 ? ids.first() : 0; }

    std::map<std::tuple<qint64, qint64, qint64>, ItemId> m_exact;
    QMultiHash<std::pair<qint64, qint64>, ItemId> m_byGuidAndTitle;
    QMultiHash<qint64, library::KnownItem> m_byGuid;
    QMultiHash<std::pair<qint64, qint64>, ItemId> m_byEnclosureAndTitle;
};

bool isKept(const library::Marks& marks)
{
    return marks.starred.value || marks.queued.value || (marks.position.value > 0 && !marks.read.value);
}

QByteArray outlineOf(const library::ItemRecord& item)
{
    return json::compact(json::withoutEmpty({{"guid", item.guid},
                                             {"title", item.title},
                                             {"link", item.link},
                                             {"excerpt", item.excerpt},
                                             {"content", QString::fromUtf8(item.content)},
                                             {"published", json::fromTime(item.published)},
                                             {"duration", item.duration ? QJsonValue(*item.duration) : QJsonValue()},
                                             {"enclosure", item.enclosureUrl()},
                                             {"enclosure_type", item.enclosure ? item.enclosure->type : QString()}}));
}

ItemId insertOutline(Tables& tables, FeedId feed, const SharedMarks& shared)
{
    const QJsonObject outline = json::parse(shared.outline);
    feed::Item item{.guid = outline["guid"].toString(),
                    .title = outline["title"].toString(),
                    .link = outline["link"].toString(),
                    .excerpt = outline["excerpt"].toString(),
                    .published = json::time(outline, {"published"})};
    item.content = outline["content"].toString(item.excerpt.toHtmlEscaped()).toUtf8();
    if (outline.contains(u"duration"))
        item.duration = outline["duration"].toDouble();
    if (outline.contains(u"enclosure"))
        item.enclosure = {outline["enclosure"].toString(), outline["enclosure_type"].toString()};
    const ItemId id = tables.items.insert(feed, secrets::Concealer().clear(library::IncomingItem{item, shared.keys}),
                                          false, tables.changes.time);
    tables.items.finishStoring(feed);
    return id;
}

void mergeInto(Tables& tables, ItemId id, const library::Marks& theirs, Report& report)
{
    const auto take = [&](library::Marks& marks) {
        const library::Marks before = marks;
        merge(marks, theirs);
        report.count(before, marks);
    };
    tables.marks.change(id, take, library::ToServer);
}

} // namespace

QList<SharedMarks> shareItems(const Tables& tables, FeedId feed, const QList<ItemId>& ids, bool hasText)
{
    if (ids.isEmpty())
        return {};
    QHash<ItemId, ItemKeys> keys;
    QHash<qint64, int> guidCounts;
    for (const library::KnownItem& item : tables.items.known(feed)) {
        keys.insert(item.id, item.keys);
        ++guidCounts[item.keys.guid];
    }
    // What a login brought stays with the login.
    const auto record = tables.feeds.find(feed);
    const bool hasOutlines = record && !record->isPrivate() && !record->membership.exists();
    QList<SharedMarks> found;
    for (const ItemId id : ids) {
        if (!keys.contains(id))
            continue;
        SharedMarks& shared =
            found.emplaceBack(SharedMarks{keys[id], guidCounts[keys[id].guid] > 1, tables.marks.of(id)});
        if (!hasOutlines || !isKept(shared.marks))
            continue;
        const auto item = hasText ? tables.items.findWithText(id) : tables.items.find(id);
        if (item && !secrets::isSealed(item->enclosureUrl()))
            shared.outline = outlineOf(*item);
    }
    return found;
}

bool takeItems(Tables& tables, FeedId feed, const QList<SharedMarks>& items, Report& report)
{
    if (items.isEmpty())
        return false;
    const ItemFinder finder(tables.items.known(feed));
    QList<SharedMarks> unknown;
    for (const SharedMarks& shared : items) {
        const ItemId id = finder.find(shared);
        id != 0 ? mergeInto(tables, id, shared.marks, report) : unknown.append(shared);
    }
    std::map<std::tuple<qint64, qint64, qint64>, SharedMarks> parked;
    for (const SharedMarks& shared : unknown.isEmpty() ? unknown : tables.marks.parked(feed))
        parked.emplace(identityOf(shared.keys), shared);
    bool isAnyNew = false;
    for (const SharedMarks& shared : std::as_const(unknown)) {
        const auto [place, isNew] = parked.emplace(identityOf(shared.keys), shared);
        SharedMarks& waiting = place->second;
        merge(waiting.marks, shared.marks);
        if (!isKept(waiting.marks))
            waiting.outline.clear();
        else if (shared.outline.size() > waiting.outline.size())
            waiting.outline = shared.outline;
        tables.marks.park(feed, waiting);
        isAnyNew = isAnyNew || isNew;
    }
    return isAnyNew;
}

void takeParked(Tables& tables, Report& report)
{
    const ItemId last = tables.settings.value(lastItemSetting).toLongLong();
    const QList<FeedId> feeds = tables.marks.waitingFeedsWithItemsAfter(last) + tables.marks.feedsWithParkedOutlines();
    for (const FeedId feed : QSet(feeds.begin(), feeds.end())) {
        ItemFinder finder(tables.items.known(feed));
        const QList<SharedMarks> waiting = tables.marks.parked(feed);
        for (const SharedMarks& shared : waiting) {
            if (!shared.outline.isEmpty() && finder.find(shared) == 0)
                finder.add({insertOutline(tables, feed, shared), shared.keys});
        }
        for (const SharedMarks& shared : waiting) {
            if (const ItemId id = finder.find(shared); id != 0) {
                mergeInto(tables, id, shared.marks, report);
                tables.marks.unpark(feed, shared.keys);
            }
        }
    }
    if (tables.marks.lastItem() != last)
        tables.settings.set(lastItemSetting, QString::number(tables.marks.lastItem()));
}

} // namespace latchkey::sync
