#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/PrivateFile.h"
#include "core/base/Tr.h"
#include "core/feed/Duration.h"
#include "core/media/Bookmarks.h"
#include "core/media/Statistics.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

namespace {

QList<library::Memory> bookmarksIn(Context& context)
{
    return context.library().read([](const library::Tables& tables) { return tables.memories.bookmarks(); });
}

std::optional<library::Memory> findBookmark(Context& context, qint64 id)
{
    const auto found = context.library().read([id](const library::Tables& tables) { return tables.memories.find(id); });
    return found && found->kind == library::Memory::Kind::Bookmark && !found->isRemoved ? found : std::nullopt;
}

Exit printBookmarks(Context& context, const QList<library::Memory>& bookmarks, bool asList)
{
    QJsonArray json;
    Rows table{{Tr::tr("ID"), Tr::tr("Title"), Tr::tr("Position"), Tr::tr("Note")}};
    for (const library::Memory& each : bookmarks) {
        json.append(QJsonObject{{"id", each.id},
                                {"item", each.item == 0 ? QJsonValue() : QJsonValue(each.item)},
                                {"show", each.show},
                                {"title", each.title},
                                {"position", each.position},
                                {"created", timeJson(each.time)},
                                {"note", orNull(each.note)},
                                {"passage", orNull(secrets::withoutSeals(each.passage))}});
        table.append({QString::number(each.id), each.title, feed::clockTime(each.position), each.note});
    }
    context.output().result(asList ? QJsonValue(json) : json.at(0), table);
    return Exit::Done;
}

} // namespace

Task<Exit> markMoment(Context& context)
{
    const auto position = feed::parseDuration(context.argument(1));
    if (!position && context.argument(1).remove(u'0').remove(u':') != u"")
        co_return wrongUsage(Tr::tr("TIME must be seconds, or a time such as 12:03."));
    const auto item = context.library().item(context.id(0));
    if (!item)
        co_return fail(library::unknownItemError(context.id(0)));
    if (!item->isPlayable())
        co_return fail(Error{Cause::BadInput, Tr::tr("This item has nothing to play.")});
    library::Memory draft =
        media::draftBookmark(context.library(), item->id, position.value_or(0), context.clock().now());
    draft.note = context.option("note");
    const auto id = co_await media::addBookmark(context.library(), context.services().enrichment, draft);
    if (!id)
        co_return fail(id.error());
    co_return printBookmarks(context, {findBookmark(context, *id).value_or(draft)}, false);
}

Task<Exit> removeBookmark(Context& context)
{
    const auto bookmark = findBookmark(context, context.id(0));
    if (!bookmark)
        co_return fail(
            Error{Cause::NotFound, Tr::tr("There is no bookmark %1 in the library.").arg(context.argument(0))});
    const auto remove = [id = bookmark->id](library::Tables& tables) { tables.memories.remove(id); };
    const auto removed = co_await context.library().write(remove);
    co_return removed ? printBookmarks(context, {*bookmark}, false) : fail(removed.error());
}

Task<Exit> listBookmarks(Context& context)
{
    co_return printBookmarks(context, bookmarksIn(context), true);
}

Task<Exit> exportBookmarks(Context& context)
{
    const QList<library::Memory> bookmarks = bookmarksIn(context);
    const auto written = writePrivateFile(context.argument(0), media::bookmarksAsMarkdown(bookmarks));
    co_return written ? printBookmarks(context, bookmarks, true) : fail(written.error());
}

Task<Exit> printStatistics(Context& context)
{
    const auto totals = context.library().read([](const library::Tables& tables) { return tables.memories.totals(); });
    QJsonArray months;
    Rows table{{Tr::tr("Month"), Tr::tr("Title"), Tr::tr("Listened")}};
    for (const library::ListeningTotal& total : totals) {
        const QString month = total.month.toString(Qt::ISODate).chopped(3);
        months.append(QJsonObject{{"month", month}, {"show", total.show}, {"seconds", total.seconds}});
        table.append({month, total.show, feed::clockTime(total.seconds)});
    }
    const media::Statistics all = media::Statistics::of(totals);
    context.output().result(QJsonObject{{"seconds", all.seconds},
                                        {"saved_by_speed", all.savedBySpeed},
                                        {"saved_by_skipping", all.savedBySkipping},
                                        {"months", months}},
                            table,
                            Tr::tr("Time saved: %1").arg(feed::clockTime(all.savedBySpeed + all.savedBySkipping)));
    co_return Exit::Done;
}

} // namespace latchkey::cli
