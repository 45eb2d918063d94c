#include "core/base/Json.h"

#include "core/base/Utc.h"

#include <QDateTime>
#include <QJsonDocument>

namespace latchkey::json {

namespace {

QJsonValue at(QJsonValue node, const char* path)
{
    for (const QLatin1StringView name : QLatin1StringView(path).tokenize(QLatin1Char('.')))
        node = node[name];
    return node;
}

} // namespace

QJsonObject parse(const QByteArray& bytes)
{
    return bytes.isEmpty() ? QJsonObject() : QJsonDocument::fromJson(bytes).object();
}

QByteArray compact(const QJsonObject& object)
{
    return QJsonDocument(object).toJson(QJsonDocument::Compact);
}

QJsonValue parseValue(const QByteArray& bytes)
{
    return QJsonDocument::fromJson('[' + bytes + ']').array().at(0);
}

QByteArray compactValue(const QJsonValue& value)
{
    return QJsonDocument(QJsonArray() << value).toJson(QJsonDocument::Compact).sliced(1).chopped(1);
}

QJsonValue value(const QJsonValue& root, Paths paths)
{
    for (const char* path : paths) {
        if (QJsonValue found = at(root, path); !found.isUndefined() && !found.isNull())
            return found;
    }
    return {};
}

QString text(const QJsonValue& root, Paths paths)
{
    for (const char* path : paths) {
        const QJsonValue found = at(root, path);
        if (QString string = found.isDouble() ? found.toVariant().toString() : found.toString().trimmed();
            !string.isEmpty())
            return string;
    }
    return {};
}

std::optional<qint64> number(const QJsonValue& root, Paths paths)
{
    bool isNumber = false;
    const double found = text(root, paths).toDouble(&isNumber);
    return isNumber && std::abs(found) < 1e15 ? std::optional(qint64(found)) : std::nullopt;
}

std::optional<bool> flag(const QJsonValue& root, Paths paths)
{
    const QString word = value(root, paths).toVariant().toString().trimmed().toLower();
    return word == u"true" || word == u"false" ? std::optional(word == u"true") : std::nullopt;
}

QDateTime time(const QJsonValue& root, Paths paths)
{
    if (const auto seconds = number(root, paths))
        return QDateTime::fromSecsSinceEpoch(*seconds, utc);
    QDateTime parsed = QDateTime::fromString(text(root, paths), Qt::ISODateWithMs);
    if (parsed.timeSpec() == Qt::LocalTime)
        parsed = {parsed.date(), parsed.time(), utc};
    // Go writes the first day of year 1 for a time that it does not have.
    return parsed.date().year() > 1 ? parsed.toUTC() : QDateTime();
}

QList<QJsonValue> list(const QJsonValue& root, Paths paths)
{
    const QJsonValue found = value(root, paths);
    if (!found.isArray())
        return found.isNull() ? QList<QJsonValue>() : QList{found};
    const QJsonArray array = found.toArray();
    return {array.begin(), array.end()};
}

QStringList words(const QJsonValue& root, Paths paths)
{
    QStringList found;
    for (const QJsonValue& entry : list(root, paths))
        found += entry.toString().simplified().split(u' ', Qt::SkipEmptyParts);
    return found;
}

QJsonValue fromTime(const QDateTime& time)
{
    return time.isValid() ? QJsonValue(time.toUTC().toString(Qt::ISODate)) : QJsonValue();
}

QJsonObject withoutEmpty(QJsonObject object)
{
    for (auto member = object.begin(); member != object.end();) {
        const QJsonValue held = member.value();
        // Not `== QJsonArray()`, which Qt 6.8 takes to be true of whatever is no array.
        const bool isEmpty = held.isNull() || held == QString() || (held.isArray() && held.toArray().isEmpty()) ||
                             (held.isObject() && held.toObject().isEmpty());
        member = isEmpty ? object.erase(member) : member + 1;
    }
    return object;
}

} // namespace latchkey::json
