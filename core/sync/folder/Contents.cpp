#include "core/sync/folder/Contents.h"

#include "core/base/Json.h"
#include "core/base/JsonLines.h"
#include "core/base/Tr.h"

namespace latchkey::sync {

using library::Stamped;

namespace {

const QString formatName = u"latchkey-sync"_s;
constexpr int formatVersion = 1;

QString hexOf(const QList<qint64>& numbers)
{
    QStringList words;
    for (const qint64 number : numbers)
        words.append(QString::number(quint64(number), 16));
    return words.join(u' ');
}

QList<qint64> numbersIn(const QJsonValue& hex)
{
    QList<qint64> numbers;
    for (const QString& word : hex.toString().split(u' ', Qt::SkipEmptyParts))
        numbers.append(qint64(word.toULongLong(nullptr, 16)));
    return numbers;
}

template <typename T>
void putStamped(QJsonObject& line, const QString& name, const Stamped<T>& field)
{
    if (field.stamp != 0)
        line.insert(name, QJsonArray{field.stamp, field.value});
}

Stamped<QJsonValue> stampedIn(const QJsonValue& pair)
{

    return {pair[1].isUndefined() ? QJsonValue() : pair[1],
            std::clamp<library::Stamp>(pair[0].toInteger(), 0, library::latestStamp)};
}

QJsonObject itemLine(const library::SharedMarks& item)
{
    QJsonObject line{{"type", "item"},
                     {"keys", hexOf({item.keys.guid, item.keys.enclosure, item.keys.title})},
                     {"published", item.keys.published}};
    if (item.sharesGuid)
        line.insert(u"shares_guid", true);
    putStamped(line, u"read"_s, item.marks.read);
    putStamped(line, u"position"_s, item.marks.position);
    putStamped(line, u"starred"_s, item.marks.starred);
    putStamped(line, u"queued"_s, item.marks.queued);
    putStamped(line, u"place"_s, item.marks.place);
    if (!item.outline.isEmpty())
        line.insert(u"outline", json::parse(item.outline));
    return line;
}

library::SharedMarks readItem(const QJsonObject& line)
{
    const auto flag = [&](QStringView name) {
        const auto [value, stamp] = stampedIn(line[name]);
        return Stamped<bool>{value.toBool(), stamp};
    };
    const auto number = [&](QStringView name) {
        const auto [value, stamp] = stampedIn(line[name]);
        return Stamped<double>{value.toDouble(), stamp};
    };
    const QList<qint64> keys = numbersIn(line[u"keys"]);
    library::SharedMarks item{
        {keys.value(0), keys.value(1), keys.value(2), line[u"published"].toInteger()},
        line[u"shares_guid"].toBool(),
        {flag(u"read"), number(u"position"), flag(u"starred"), flag(u"queued"), number(u"place")}};
    constexpr double longestPosition = 1e9;
    item.marks.position.value = std::clamp(item.marks.position.value, 0.0, longestPosition);
    if (line.contains(u"outline"))
        item.outline = json::compact(line[u"outline"].toObject());
    return item;
}

SharedFeed readFeedLine(const QJsonObject& line)
{
    SharedFeed feed{.names = numbersIn(line["names"]),
                    .title = line["title"].toString(),
                    .site = line["site"].toString(),
                    .method = library::methodNamed(line["method"].toString()),
                    .login = line["login"].toObject()};
    const QJsonObject all = line["fields"].toObject();
    for (auto field = all.begin(); field != all.end(); ++field)
        feed.fields.insert(field.key(), stampedIn(*field));
    return feed;
}

} // namespace

QByteArray firstLine()
{
    return json::compact({{"format", formatName}, {"version", formatVersion}}) + '\n';
}

QByteArray linesOf(const SharedFeed& feed)
{
    QJsonObject all;
    for (auto field = feed.fields.begin(); field != feed.fields.end(); ++field)
        putStamped(all, field.key(), *field);
    QJsonObject line = json::withoutEmpty({{"type", "feed"},
                                           {"names", hexOf(feed.names)},
                                           {"title", feed.title},
                                           {"site", feed.site},
                                           {"method", nameOf(feed.method)}});
    line.insert(u"fields", all);
    if (!feed.login.isEmpty())
        line.insert(u"login", feed.login);
    QByteArray text = json::compact(line) + '\n';
    for (const library::SharedMarks& item : feed.items)
        text += json::compact(itemLine(item)) + '\n';
    return text;
}

Result<> checkFirstLine(const QByteArray& text)
{
    const QJsonObject line = json::parse(text.left(text.left(1024).indexOf('\n') + 1));
    if (line["format"] != formatName || line["version"].toInt() < 1)
        return Error{Cause::BadInput, Tr::tr("It is not one of Latchkey's sync files.")};
    if (line["version"].toInt() > formatVersion)
        return Error{Cause::Refused, Tr::tr("A newer Latchkey wrote it. Update this one to read it.")};
    return Done();
}

QList<library::Memory> forEachFeed(const QByteArray& text, const std::function<void(SharedFeed&)>& visit)
{
    QList<library::Memory> memories;
    SharedFeed feed;
    const auto finish = [&] {
        if (!feed.names.isEmpty())
            visit(feed);
    };
    json::forEachLine(text, [&](QByteArrayView, const QJsonObject& line) {
        if (line[u"type"] == "item") {
            feed.items.append(readItem(line));
        } else if (line[u"type"] == "feed") {
            finish();
            feed = readFeedLine(line);
        } else if (const auto memory = library::Memory::fromJson(line)) {
            memories.append(*memory);
        }
    });
    finish();
    return memories;
}

} // namespace latchkey::sync
