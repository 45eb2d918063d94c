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

/// Changes the item that the command names, and prints it.
Task<Exit> changeItem(Context& context, std::function<void(Tables&, ItemId)> change)
{
    const ItemId id = context.id(0);
    if (!context.library().item(id))
        co_return fail(library::unknownItemError(id));
    const auto apply = [id, change](Tables& tables) { change(tables, id); };
    const auto changed = co_await context.library().write(apply);
    co_return changed ? printItem(context, id) : fail(changed.error());
}

Task<Exit> printItems(Context& context, library::ItemFilter filter)
{
    const auto ids = co_await context.library().itemIds(filter);
    if (!ids)
        co_return fail(ids.error());
    QJsonArray json;
    Rows table{itemHeadings()};
    for (const ItemId id : *ids) {
        if (const auto item = context.library().item(id)) {
            QJsonObject entry = itemJson(*item, context.services().episodes.localFile(*item), context.clock().now());
            if (filter.kind == library::ItemFilter::Kind::Search) {
                const auto hit = context.library().read(
                    [&](const Tables& tables) { return tables.search.hitInTranscript(id, filter.text); });
                entry["moment"] = hit ? QJsonValue(hit->start) : QJsonValue();
            } else if (filter.kind == library::ItemFilter::Kind::History) {
                entry["played_at"] = timeJson(
                    context.library().read([id](const Tables& tables) { return tables.memories.lastSitting(id); }));
            }
            json.append(entry);
            table.append(itemRow(*item));
        }
    }
    context.output().result(json, table);
    co_return Exit::Done;
}

} // namespace

Task<Exit> listItems(Context& context)
{
    if (!context.library().feed(context.id(0)))
        co_return fail(library::unknownFeedError(context.id(0)));
    const library::ItemFilter filter{.feedId = context.id(0)};
    co_return co_await printItems(context, filter);
}

Task<Exit> searchItems(Context& context)
{
    if (const auto indexed = co_await context.library().index(); !indexed)
        co_return fail(indexed.error());
    const library::ItemFilter filter{.kind = library::ItemFilter::Kind::Search, .text = context.allArguments()};
    co_return co_await printItems(context, filter);
}

Task<Exit> listQueue(Context& context)
{
    return printItems(context, {.kind = library::ItemFilter::Kind::Queued});
}

Task<Exit> listHistory(Context& context)
{
    return printItems(context, {.kind = library::ItemFilter::Kind::History});
}

Task<Exit> addToQueue(Context& context)
{
    if (const auto item = context.library().item(context.id(0)); item && !item->isPlayable())
        co_return fail(Error{Cause::BadInput, Tr::tr("This item has nothing to play.")});
    const auto append = [](Tables& tables, ItemId id) { tables.queue.append(id); };
    co_return co_await changeItem(context, append);
}

Task<Exit> removeFromQueue(Context& context)
{
    return changeItem(context, [](Tables& tables, ItemId id) { tables.queue.remove(id); });
}

Task<Exit> showItem(Context& context)
{
    // What there is of the item is printed either way.
    if (const auto unlocked = co_await context.services().unlocker.unlock(context.id(0)); !unlocked)
        fail(unlocked.error());
    Exit status = Exit::Done;
    refresh::FullTexts& fullTexts = context.services().fullTexts;
    if (context.has("full-text") && context.library().item(context.id(0))) {
        if (const auto fetched = co_await fullTexts.fetch(context.id(0)); !fetched)
            status = fail(fetched.error());
    }
    const auto item = context.library().itemWithText(context.id(0));
    const auto feed = item ? context.library().feed(item->feedId) : std::nullopt;
    if (!feed)
        co_return fail(library::unknownItemError(context.id(0)));
    const bool wantsFullText = context.has("full-text") || feed->chosen().readsFullText;
    const QByteArray fullText = wantsFullText ? fullTexts.stored(item->id).html : QByteArray();
    const QString content = secrets::withoutSeals(app::sanitisedContent(*item, feed->url, fullText));
    QJsonObject json = itemJson(*item, context.services().episodes.localFile(*item), context.clock().now());
    json["content"] = content;
    json["full_text"] = !fullText.isEmpty();
    json["versions"] = versionsJson(*item);
    json["attachments"] = attachmentsJson(*item);
    media::Enrichment& enrichment = context.services().enrichment;
    if (const auto fetched = co_await enrichment.fetchChapters(item->id); !fetched)
        fail(fetched.error());
    json["chapters"] = chaptersJson(enrichment.chapters(item->id));
    const auto transcript = co_await enrichment.transcript(item->id);
    if (!transcript)
        fail(transcript.error());
    json["transcript"] = transcript ? transcriptJson(*transcript) : QJsonArray();
    QString text = feed::htmlToText(content.toUtf8());
    for (const feed::Attachment& file : app::attachedFiles(*item))
        text += u"\n\n"_s + Tr::tr("Attachment: %1").arg(secrets::withoutSeals(file.url));
    context.output().result(json, {itemHeadings(), itemRow(*item)}, text);
    co_return status;
}

Task<Exit> downloadItem(Context& context)
{
    const auto downloaded = co_await context.services().downloads.download(context.id(0));
    co_return downloaded ? printItem(context, context.id(0)) : fail(downloaded.error());
}

Task<Exit> markItem(Context& context)
{
    return changeItem(context, [mark = context.argument(1)](Tables& tables, ItemId id) {
        if (mark.endsWith(u"read"))
            tables.states.setRead({id}, mark == u"read");
        else
            tables.states.setStarred(id, mark == u"starred");
    });
}

} // namespace latchkey::cli
