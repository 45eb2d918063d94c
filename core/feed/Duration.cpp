#include "core/feed/Duration.h"

#include "core/base/Tr.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

constexpr double longestDuration = 1000.0 * 3600;

std::optional<double> fromClock(QStringView text)
{
    double seconds = 0;
    int parts = 0;
    for (const QStringView part : text.tokenize(u':')) {
        bool isNumber = false;
        // Nearly all are whole numbers, which are far quicker to read.
        double value = part.toUInt(&isNumber);
        value = isNumber ? value : part.toDouble(&isNumber);
        if (!isNumber || !part.trimmed().front().isDigit() || ++parts > 3)
            return std::nullopt;
        seconds = 60 * seconds + value;
    }
    return seconds;
}

std::optional<double> fromUnits(const QString& text)
{
    static const QRegularExpression units(
        uR"(^(?:pt)?(?:([\d.]+)\s*(?:h|hrs?|hours?)[\s,.]*)?(?:([\d.]+)\s*(?:m|mins?|minutes?)[\s,.]*)?)"
        uR"((?:([\d.]+)\s*(?:s|secs?|seconds?)\.?)?$)"_s,
        QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = units.match(text);
    if (match.lastCapturedIndex() < 1)
        return std::nullopt;
    return 3600 * match.captured(1).toDouble() + 60 * match.captured(2).toDouble() + match.captured(3).toDouble();
}

} // namespace

std::optional<double> parseDuration(QStringView text)
{
    std::optional<double> seconds = fromClock(text);
    if (!seconds) {
        const QString tidied = text.trimmed().toString().replace(u',', u'.');
        seconds = tidied.endsWith(u':') || tidied.isEmpty() || tidied.back().isDigit() ? fromClock(tidied)
                                                                                       : fromUnits(tidied);
    }
    return seconds <= longestDuration ? seconds : std::nullopt;
}

std::optional<double> secondsIn(const QJsonValue& value)
{
    if (!value.isDouble())
        return parseDuration(value.toString());
    return value.toDouble() >= 0 ? std::optional(value.toDouble()) : std::nullopt;
}

QString clockTime(double seconds)
{
    const auto whole = qint64(std::max(0.0, seconds));
    const auto padded = [](qint64 number) { return QString::number(number).rightJustified(2, u'0'); };
    if (whole < 3600)
        return QString::number(whole / 60) + u':' + padded(whole % 60);
    return QString::number(whole / 3600) + u':' + padded(whole / 60 % 60) + u':' + padded(whole % 60);
}

} // namespace latchkey::feed
