#include "core/base/Tr.h"
#include "core/feed/Address.h"
#include "core/feed/Dates.h"
#include "core/feed/Text.h"
#include "core/feed/formats/Formats.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace latchkey::feed {

namespace {

struct MendedJson {
    QByteArray text;
    bool wasCutOff = false;
};

/// Drops the commas before closing brackets, and what follows the root. A text that is cut off is closed again after
/// its last whole item, and is empty if it has none.
MendedJson mendJson(const QByteArray& json)
{
    QByteArray text;
    QByteArray open;
    qsizetype lastItemEnd = 0;
    bool inString = false;
    for (qsizetype at = 0; at < json.size(); ++at) {
        const char c = json[at];
        if (inString) {
            text += c == '\\' ? json.mid(at++, 2) : QByteArray(1, c);
            inString = c != '"';
        } else if (c == '}' || c == ']') {
            text.chop(text.endsWith(',') ? 1 : 0);
            text += c;
            open.chop(1);
            if (open.isEmpty())
                return {text};
            lastItemEnd = open == "{[" ? text.size() : lastItemEnd;
        } else if (!std::isspace(uchar(c))) {
            text += c;
            inString = c == '"';
            if (c == '{' || c == '[')
                open += c;
        }
    }
    return {lastItemEnd == 0 ? QByteArray() : text.first(lastItemEnd) + "]}", true};
}

/// Ids and sizes come as strings and as numbers.
QString scalar(const QJsonValue& value)
{
    return value.isDouble() ? value.toVariant().toString()
                            : QString::fromUtf8(mendText(value.toString().toUtf8())).trimmed();
}

QString jsonAuthor(const QJsonObject& object)
{
    return scalar(object["authors"].isArray() ? object["authors"][0]["name"] : object["author"]["name"]);
}

ItemDraft readJsonItem(const QJsonObject& item, const QString& base)
{
    const auto address = [&](const QJsonValue& value) { return resolveAddress(base, value.toString()); };
    ItemDraft draft;
    draft.item.guid = scalar(item["id"]);
    draft.membership = item["_om"].toObject();
    draft.title.offer(Rank::Best, decodeEntities(scalar(item["title"])).simplified());
    draft.link.offer(Rank::Best, address(item["url"]));
    draft.link.offer(Rank::Fallback, address(item["external_url"]));
    draft.author.offer(Rank::Best, jsonAuthor(item));
    draft.image.offer(Rank::Best, address(item["image"]));
    for (const char* name : {"image", "banner_image"})
        draft.pictures.append({.picture = {address(item[name]), u"image/*"_s}, .isThumbnail = true});
    draft.published.offer(Rank::Best, parseDate(item["date_published"].toString()));
    draft.published.offer(Rank::Fallback, parseDate(item["date_modified"].toString()));
    draft.summary.offer(Rank::Best, {textToHtml(scalar(item["summary"]))});
    draft.content.offer(Rank::Best, {scalar(item["content_html"]).toUtf8()});
    draft.content.offer(Rank::Fallback, {textToHtml(scalar(item["content_text"]))});
    for (const QJsonArray attachments = item["attachments"].toArray(); const QJsonValue attachment : attachments) {
        draft.enclosures.append(makeEnclosure(address(attachment["url"]), attachment["mime_type"].toString(),
                                              scalar(attachment["size_in_bytes"])));
        draft.enclosures.last().title = scalar(attachment["title"]).simplified();
        draft.duration.offer(Rank::Best, scalar(attachment["duration_in_seconds"]).toDouble());
    }
    return draft;
}

} // namespace

Result<Feed> readJsonFeed(const QByteArray& utf8, const QString& address)
{
    FeedDraft draft;
    QJsonParseError fault;
    QJsonDocument document = QJsonDocument::fromJson(utf8, &fault);
    if (fault.error == QJsonParseError::DeepNesting)
        return Error{Cause::TooLarge, Tr::tr("The document is nested deeper than the limit of %L1 levels.").arg(1024)};
    if (!document.isObject()) {
        const MendedJson mended = mendJson(utf8);
        document = QJsonDocument::fromJson(mended.text);
        if (!document["items"].isArray())
            return Error{
                Cause::NotAFeed,
                Tr::tr("This JSON is cut off or damaged at byte %1, and holds no whole item.").arg(fault.offset)};
        if (mended.wasCutOff)
            draft.feed.warnings.append(cutOffWarning());
    }
    const QJsonObject root = document.object();
    const QJsonValue first = root["items"][0];
    const bool looksLikeOne = (root["items"].isArray() && root["title"].isString()) ||
                              first["content_html"].isString() || first["content_text"].isString();
    if (!root["version"].toString().contains(u"jsonfeed") && !looksLikeOne)
        return Error{Cause::NotAFeed, Tr::tr("This is JSON, but not a JSON Feed.")};

    draft.feed.format = Format::Json;
    draft.feed.membership = root["_om"].toObject();
    draft.feed.nextUrl = resolveAddress(address, root["next_url"].toString());
    draft.title.offer(Rank::Best, decodeEntities(scalar(root["title"])).simplified());
    draft.link.offer(Rank::Best, resolveAddress(address, root["home_page_url"].toString()));
    draft.description.offer(Rank::Best, scalar(root["description"]));
    draft.author.offer(Rank::Best, jsonAuthor(root));
    draft.image.offer(Rank::Best, resolveAddress(address, root["icon"].toString()));
    draft.image.offer(Rank::Fallback, resolveAddress(address, root["favicon"].toString()));
    for (const QJsonArray items = root["items"].toArray(); const QJsonValue item : items)
        draft.add(readJsonItem(item.toObject(), address));
    return draft.finish();
}

} // namespace latchkey::feed
