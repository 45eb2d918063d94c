#pragma once

#include <QDateTime>
#include <QJsonArray>
#include <QJsonObject>

#include <optional>

namespace latchkey::json {

// Lenient reading, for documents that several programs write in their own ways.

/// Members' names joined by dots, in the order in which to try them.
using Paths = std::initializer_list<const char*>;

/// Empty unless the bytes are an object.
QJsonObject parse(const QByteArray& bytes);
QByteArray compact(const QJsonObject& object);
/// The same for any value.
QJsonValue parseValue(const QByteArray& bytes);
QByteArray compactValue(const QJsonValue& value);

/// The first that is there and not null.
QJsonValue value(const QJsonValue& root, Paths paths);
/// The first that is a number, or a string that is not blank.
QString text(const QJsonValue& root, Paths paths);
std::optional<qint64> number(const QJsonValue& root, Paths paths);
std::optional<bool> flag(const QJsonValue& root, Paths paths);
/// From ISO 8601, or from seconds since 1970.
QDateTime time(const QJsonValue& root, Paths paths);
/// A single value counts as a list of one.
QList<QJsonValue> list(const QJsonValue& root, Paths paths);
/// From an array, or from a string with spaces between them.
QStringList words(const QJsonValue& root, Paths paths);

/// UTC in ISO 8601, or null.
QJsonValue fromTime(const QDateTime& time);
QJsonObject withoutEmpty(QJsonObject object);

} // namespace latchkey::json
