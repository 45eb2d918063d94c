#include "app/ItemContent.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/feed/html/HtmlText.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

using library::ItemId;
using library::ItemRecord;
using library::Tables;

namespace {

QStringList itemHeadings()
{
    return {Tr::tr("ID"), Tr::tr("Date"), Tr::tr("State"), Tr::tr("Title")};
}

QStringList itemRow(const ItemRecord& item)
{
    QStringList marks;
    if (!item.state.read)
        marks.append(Tr::tr("unread"));
    if (item.state.starred)
        marks.append(Tr::tr("starred"));
    if (!item.state.file.isEmpty())
        marks.append(Tr::tr("downloaded"));
    return {QString::number(item.id), item.published.toLocalTime().date().toString(Qt::ISODate), marks.join(u','),
            item.title.isEmpty() ? item.excerpt : item.title};
}

Exit printItem(Context& context, ItemId id)
{
    const auto item = context.library().item(id);
    if (!item)
        return fail(library::unknownItemError(id));
    const QString file = context.services().episodes.localFile(*item);
    context.output().result(itemJson(*item, file, context.clock().now()), {itemHeadings(), itemRow(*item)}, file);
    return Exit::Done;
}

} // namespace

Task<Exit> listItems(Context& context)
{
    if (!context.library().feed(context.id(0)))
        co_return fail(library::unknownFeedError(context.id(0)));
    const library::ItemFilter filter{.feedId = context.id(0)};
    const auto ids = co_await context.library().itemIds(filter);
    if (!ids)
        co_return fail(ids.error());
    QJsonArray json;
    Rows table{itemHeadings()};
    for (const ItemId id : *ids) {
        if (const auto item = context.library().item(id)) {
            json.append(itemJson(*item, context.services().episodes.localFile(*item), context.clock().now()));
            table.append(itemRow(*item));
        }
    }
    context.output().result(json, table);
    co_return Exit::Done;
}

Task<Exit> showItem(Context& context)
{
    // What there is of the item is printed either way.
    if (const auto unlocked = co_await context.services().unlocker.unlock(context.id(0)); !unlocked)
        fail(unlocked.error());
    const auto item = context.library().itemWithText(context.id(0));
    const auto feed = item ? context.library().feed(item->feedId) : std::nullopt;
    if (!feed)
        co_return fail(library::unknownItemError(context.id(0)));
    const QString content = secrets::withoutSeals(app::sanitisedContent(*item, feed->url));
    QJsonObject json = itemJson(*item, context.services().episodes.localFile(*item), context.clock().now());
    json["content"] = content;
    json["chapters"] = chaptersJson(item->chapters);
    json["transcript"] = QJsonArray();
    context.output().result(json, {itemHeadings(), itemRow(*item)}, feed::htmlToText(content.toUtf8()));
    co_return Exit::Done;
}

Task<Exit> downloadItem(Context& context)
{
    const auto downloaded = co_await context.services().downloads.download(context.id(0));
    co_return downloaded ? printItem(context, context.id(0)) : fail(downloaded.error());
}

Task<Exit> markItem(Context& context)
{
    if (!context.library().item(context.id(0)))
        co_return fail(library::unknownItemError(context.id(0)));
    const auto change = [id = context.id(0), mark = context.argument(1)](Tables& tables) {
        if (mark.endsWith(u"read"))
            tables.states.setRead({id}, mark == u"read");
        else
            tables.states.setStarred(id, mark == u"starred");
        return Done();
    };
    const auto marked = co_await context.library().write(change);
    co_return marked ? printItem(context, context.id(0)) : fail(marked.error());
}

} // namespace latchkey::cli
