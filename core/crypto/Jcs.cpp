#include "core/crypto/Jcs.h"

#include <QJsonArray>
#include <QJsonObject>

#include <array>
#include <charconv>

namespace latchkey::crypto {

namespace {

/// As ECMAScript writes it: the shortest digits, with an exponent only below 1e-6 and from 1e21 on.
QByteArray canonicalNumber(double number)
{
    if (number == 0)
        return "0";
    std::array<char, 32> buffer{};
    const char* end = std::to_chars(buffer.begin(), buffer.end(), std::abs(number), std::chars_format::scientific).ptr;
    const QByteArrayList parts = QByteArray(buffer.data(), end - buffer.data()).split('e');
    QByteArray digits = QByteArray(parts[0]).replace('.', "");
    const int point = parts.value(1).toInt() + 1;
    if (point > 21 || point <= -6)
        digits = parts[0] + (point > 0 ? "e+" : "e") + QByteArray::number(point - 1);
    else if (point <= 0)
        digits.prepend("0." + QByteArray(-point, '0'));
    else if (point < digits.size())
        digits.insert(point, '.');
    else
        digits.append(point - digits.size(), '0');
    return number < 0 ? '-' + digits : digits;
}

QByteArray canonicalString(const QString& text)
{
    constexpr QByteArrayView special = "\"\\\b\f\n\r\t";
    constexpr QByteArrayView letters = "\"\\bfnrt";
    QByteArray written = "\"";
    for (const char c : text.toUtf8()) {
        if (const qsizetype index = special.indexOf(c); index >= 0)
            written += QByteArray("\\") + letters[index];
        else if (uchar(c) < 0x20)
            written += "\\u00" + QByteArray(1, c).toHex();
        else
            written += c;
    }
    return written + '"';
}

} // namespace

QByteArray canonicalJson(const QJsonValue& value)
{
    QByteArrayList members;
    if (value.isArray()) {
        for (const QJsonArray array = value.toArray(); const QJsonValue entry : array)
            members.append(canonicalJson(entry));
        return '[' + members.join(',') + ']';
    }
    if (value.isObject()) {
        QStringList names = value.toObject().keys();
        std::sort(names.begin(), names.end());
        for (const QString& name : std::as_const(names))
            members.append(canonicalString(name) + ':' + canonicalJson(value[name]));
        return '{' + members.join(',') + '}';
    }
    if (value.isBool())
        return value.toBool() ? "true" : "false";
    return value.isString()   ? canonicalString(value.toString())
           : value.isDouble() ? canonicalNumber(value.toDouble())
                              : "null";
}

} // namespace latchkey::crypto
