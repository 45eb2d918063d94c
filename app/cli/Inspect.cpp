#include "app/InputFile.h"
#include "app/ItemContent.h"
#include "app/cli/Commands.h"
#include "app/cli/Json.h"
#include "core/base/Tr.h"
#include "core/feed/FeedParser.h"
#include "core/refresh/IncomingItems.h"
#include "core/secrets/SealedAddress.h"

namespace latchkey::cli {

namespace {

Result<feed::Feed> readFeedFile(const QString& path)
{
    const auto bytes = app::readInput(path, refresh::FeedLoader::sizeLimit);
    if (!bytes)
        return bytes.error();
    return feed::parseFeed(*bytes);
}

Task<Result<feed::Feed>> fetchFeed(Context& context, QString address)
{
    const auto wish = context.wishFor(Secret(address));
    if (!wish)
        co_return wish.error();
    http::Client client(context.clock(), nullptr);
    refresh::FeedLoader loader(client);
    auto found = co_await refresh::findFeed(loader, *wish);
    if (!found)
        co_return found.error();
    feed::Feed& feed = *found->loaded.feed;
    const secrets::Concealer concealer = refresh::grantFor(found->wish).concealer();
    if (concealer.hasLogin()) {
        for (const auto& incoming : refresh::takeIncomingItems(feed, concealer))
            feed.items.append(incoming->item);
    }
    co_return *concealer.clear(feed);
}

} // namespace

Task<Exit> inspect(Context& context)
{
    const QString source = context.argument(0);
    Result<feed::Feed> feed = Error();
    if (source.contains(u':') && !QFile::exists(source))
        feed = co_await fetchFeed(context, source);
    else
        feed = readFeedFile(source);
    if (!feed)
        co_return fail(feed.error());

    const QString link = secrets::withoutSeals(feed->link);
    const QString format = QStringList{"rss", "rdf", "atom", "json"}.at(int(feed->format));
    QJsonArray items;
    Rows table{{Tr::tr("Title"), feed->title}, {Tr::tr("Format"), format}, {Tr::tr("Link"), link}};
    for (const QString& warning : std::as_const(feed->warnings))
        table.append({Tr::tr("Warning"), warning});
    table.emplaceBack();
    for (const feed::Item& item : std::as_const(feed->items)) {
        QJsonObject json = publishedJson(item, context.clock().now());
        json["content"] = secrets::withoutSeals(app::sanitisedContent(item, link));
        json["attachments"] = attachmentsJson(item);
        json["chapters"] = chaptersJson(item.chapters);
        items.append(json);
        table.append({item.published.date().toString(Qt::ISODate), item.title.isEmpty() ? item.excerpt : item.title});
    }
    const QJsonObject json{{"format", format},
                           {"title", feed->title},
                           {"link", orNull(link)},
                           {"items", items},
                           {"warnings", QJsonArray::fromStringList(feed->warnings)}};
    context.output().result(json, table);
    co_return Exit::Done;
}

} // namespace latchkey::cli
