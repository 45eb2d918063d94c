#include "core/sync/account/ReaderFormats.h"

#include "core/base/Json.h"
#include "core/base/Tr.h"
#include "core/base/Utc.h"
#include "core/feed/Draft.h"
#include "core/feed/Text.h"

namespace latchkey::sync {

namespace {

QJsonObject readerDocument(const QByteArray& body)
{
    // FreshRSS cuts long articles by bytes.
    return json::parse(body.isValidUtf8() ? body : QString::fromUtf8(body).toUtf8());
}

QString narrowed(QString text, bool isFreshRss, QStringView wide = u"＆＜＞")
{
    constexpr char16_t widthOffset = u'＆' - u'&';
    if (!isFreshRss)
        return text.simplified();
    for (QChar& c : text) {
        if (wide.contains(c))
            c = QChar(c.unicode() - widthOffset);
    }
    return text.simplified();
}

/// FreshRSS names it in the user's language.
bool isDefaultLabel(const QString& label, bool isFreshRss)
{
    static const QStringList translated{
        "Uncategorized",     "Unkategorisiert", "Sans catégorie", "Sin categorizar", "Senza categoria",
        "Sem categoria",     "Niet ingedeeld",  "Brak kategorii", "Nezařazeno",      "Bez kategórie",
        "Kategória nélküli", "Neklasificēts",   "Kategorisiz",    "Pas triat",       "Без категории",
        "ללא קטגוריה",       "دسته بندی نشده",  "未分类",         "未分類",          "분류 없음"};
    return isFreshRss ? translated.contains(label) : label == u"All";
}

qint64 entryIdIn(const QString& text)
{
    const qsizetype slash = text.lastIndexOf(u'/');
    return slash < 0 ? text.toLongLong() : qint64(text.sliced(slash + 1).toULongLong(nullptr, 16));
}

feed::Item itemOfEntry(const QJsonValue& entry, bool isFreshRss)
{
    feed::ItemDraft draft;
    draft.title.offer(feed::Rank::Best, narrowed(json::text(entry, {"title"}), isFreshRss));
    draft.author.offer(feed::Rank::Best, narrowed(json::text(entry, {"author"}), isFreshRss));
    for (const QJsonValue& link : json::list(entry, {"canonical"}) + json::list(entry, {"alternate"}))
        draft.link.offer(feed::Rank::Best, json::text(link, {"href"}));
    draft.content.offer(feed::Rank::Best, {json::text(entry, {"content.content", "summary.content"}).toUtf8()});
    if (const qint64 published = json::number(entry, {"published"}).value_or(0); published > 0)
        draft.published.offer(feed::Rank::Best, QDateTime::fromSecsSinceEpoch(published, utc));
    for (const QJsonValue& file : json::list(entry, {"enclosure"})) {
        // FreshRSS leaves this one escaped as HTML.
        const QString address = json::text(file, {"href", "url"});
        draft.enclosures.append(feed::makeEnclosure(isFreshRss ? feed::decodeEntities(address) : address,
                                                    json::text(file, {"type"}), json::text(file, {"length"})));
    }
    feed::FeedDraft carrier;
    carrier.add(std::move(draft));
    return carrier.feed.items.value(0);
}

} // namespace

std::optional<QList<RemoteFeed>> readSubscriptions(const QByteArray& body, bool isFreshRss)
{
    const QJsonValue listed = readerDocument(body).value(u"subscriptions");
    if (!listed.isArray())
        return std::nullopt;
    QList<RemoteFeed> feeds;
    for (const QJsonArray all = listed.toArray(); const QJsonValue each : all) {
        const QString label = json::text(each["categories"][0], {"label"}).simplified();
        const RemoteFeed feed{json::text(each, {"id"}), json::text(each, {"url"}), json::text(each, {"htmlUrl"}),
                              narrowed(json::text(each, {"title"}), isFreshRss, u"＆＜＞＇＂＾？＼／，；"),
                              isDefaultLabel(label, isFreshRss) ? QString() : label};
        if (!feed.stream.isEmpty() && !feed.url.isEmpty())
            feeds.append(feed);
    }
    return feeds;
}

std::optional<QList<RemoteEntry>> readEntries(const QByteArray& body, bool isFreshRss)
{
    const QJsonValue listed = readerDocument(body).value(u"items");
    if (!listed.isArray())
        return std::nullopt;
    QList<RemoteEntry> entries;
    for (const QJsonArray all = listed.toArray(); const QJsonValue each : all) {
        // Miniflux has the user's number where FreshRSS has a dash, and FreshRSS adds the publisher's own tags.
        const auto hasState = [categories = each["categories"].toArray()](QStringView state) {
            return std::any_of(categories.begin(), categories.end(), [&](const QJsonValue& category) {
                return category.toString().startsWith(u"user/") && category.toString().section(u'/', 2) == state;
            });
        };
        entries.append({entryIdIn(json::text(each, {"id"})), json::text(each, {"origin.streamId"}),
                        json::text(each, {"crawlTimeMsec"}).toLongLong(), hasState(u"state/com.google/read"),
                        hasState(u"state/com.google/starred"), itemOfEntry(each, isFreshRss)});
    }
    return entries;
}

std::optional<IdPage> readIds(const QByteArray& body)
{
    const QJsonObject document = json::parse(body);
    const QJsonValue listed = document[u"itemRefs"];
    if (!listed.isArray())
        return std::nullopt;
    IdPage page{.continuation = json::text(document, {"continuation"})};
    for (const QJsonArray all = listed.toArray(); const QJsonValue each : all)
        page.ids.append(entryIdIn(each[u"id"].toVariant().toString()));
    if (page.continuation == u"0" || page.ids.isEmpty())
        page.continuation.clear();
    return page;
}

QString longIdOf(qint64 id)
{
    return u"tag:google.com,2005:reader/item/%1"_s.arg(quint64(id), 16, 16, QChar(u'0'));
}

} // namespace latchkey::sync
