#include "core/feed/Dates.h"

#include "core/base/Utc.h"
#include "core/feed/DateWords.h"

#include <QVarLengthArray>

#include <optional>

namespace latchkey::feed {

namespace {

/// Seconds or milliseconds since 1970. They end in 2033, so that the digits of a date and hour are not taken for them.
QDateTime readTimestamp(QStringView text)
{
    bool isNumber = false;
    const qint64 seconds = text.toLongLong(&isNumber) / (text.size() == 13 ? 1000 : 1);
    return isNumber && seconds >= 1'000'000'000 && seconds < 2'000'000'000 ? QDateTime::fromSecsSinceEpoch(seconds, utc)
                                                                           : QDateTime();
}

/// Collects the parts of a date in whatever order they come.
class DateScanner {
public:
    explicit DateScanner(QStringView text) : m_text(text)
    {
        while (m_at < m_text.size()) {
            if (isDigitAt(m_at))
                readNumberOrTime();
            else if (m_text[m_at].isLetter())
                readWord();
            else if (m_hasTime && hasDate() && isOneOf(u"+-\u2212") && isDigitAt(m_at + 1))
                readOffset();
            else
                m_hasSlash = m_text[m_at++] == u'/' || m_hasSlash;
        }
    }

    QDateTime result() const
    {
        const QDate day = date();
        if (!day.isValid() || day.year() < 1900 || day.year() > 2200 || m_hour > 24 || m_minute > 59 || m_second > 60)
            return {};
        const qint64 days = day.toJulianDay() - QDate(1970, 1, 1).toJulianDay();
        qint64 seconds = ((days * 24 + m_hour) * 60 + m_minute - m_offset.value_or(0)) * 60 + m_second;
        if (!m_offset && m_region.isValid()) {
            const QDateTime onTheClock = QDateTime::fromSecsSinceEpoch(seconds, utc);
            seconds -= m_region.offsetFromUtc(onTheClock.addSecs(-m_region.offsetFromUtc(onTheClock)));
        }
        // The start of 1970 is what programs write when they have no date.
        return std::abs(seconds) < 24 * 3600 ? QDateTime() : QDateTime::fromSecsSinceEpoch(seconds, utc);
    }

private:
    struct Number {
        int value = 0;
        int digits = 0;
    };

    bool isDigitAt(qsizetype at) const { return at < m_text.size() && m_text[at] >= u'0' && m_text[at] <= u'9'; }
    bool isOneOf(QStringView marks) const { return m_at < m_text.size() && marks.contains(m_text[m_at]); }
    bool hasDate() const { return m_numbers.size() >= (m_month != 0 ? 1 : 3); }

    bool skipBeforeDigit(QStringView marks)
    {
        const bool found = isOneOf(marks) && isDigitAt(m_at + 1);
        m_at += found ? 1 : 0;
        return found;
    }

    /// Of a date and a time that are run together, it reads the date.
    Number readNumber()
    {
        Number number;
        const bool isRunTogether = m_at == 0 && isDigitAt(13) && !isDigitAt(14) && m_text.first(14).toULongLong() > 0;
        for (; isDigitAt(m_at) && !(isRunTogether && m_at == 8); ++m_at) {
            if (++number.digits <= 9)
                number.value = 10 * number.value + (m_text[m_at].unicode() - u'0');
        }
        return number;
    }

    void readNumberOrTime()
    {
        const Number number = readNumber();
        if (!m_hasTime &&
            (skipBeforeDigit(u":") || (m_numbers.size() >= 2 && m_month != 0 && skipBeforeDigit(u".h")))) {
            m_hasTime = true;
            m_hour = number.value;
            m_minute = readNumber().value;
            m_second = skipBeforeDigit(u":.") ? readNumber().value : 0;
            if (skipBeforeDigit(u".,"))
                readNumber();
        } else if (number.digits == 8 && m_numbers.isEmpty()) {
            m_numbers = {{number.value / 10000, 4}, {number.value / 100 % 100, 2}, {number.value % 100, 2}};
        } else if (number.digits == 6 && !m_hasTime && hasDate()) {
            m_hasTime = true;
            m_hour = number.value / 10000;
            m_minute = number.value / 100 % 100;
            m_second = number.value % 100;
        } else {
            m_numbers.append(number);
        }
    }

    void readOffset()
    {
        const int sign = m_text[m_at++] == u'+' ? 1 : -1;
        const Number number = readNumber();
        int minutes = number.digits > 2 ? number.value / 100 * 60 + number.value % 100 : number.value % 100 * 60;
        if (skipBeforeDigit(u":"))
            minutes += readNumber().value % 100;
        if (minutes <= 14 * 60)
            m_offset = sign * minutes;
    }

    void readWord()
    {
        const qsizetype start = m_at;
        while (m_at < m_text.size() && (m_text[m_at].isLetter() || m_text[m_at].isMark()))
            ++m_at;
        const bool followsTime = m_hasTime && hasDate();
        while (followsTime && m_at < m_text.size() && (m_text[m_at].isLetter() || isOneOf(u"/_")))
            ++m_at;
        const QStringView word = m_text.sliced(start, m_at - start);
        if (followsTime) {
            readWordAfterTime(word.toString().section(u'/', 0, 0).toLower());
            if (!m_offset && !m_region.isValid())
                m_region = regionNamed(word);
        } else if (const int month = monthNamed(word); month != 0) {
            // The last one counts, since "mar" is also Tuesday in several languages.
            m_month = month;
        }
    }

    void readWordAfterTime(const QString& word)
    {
        if ((word == u"pm" || word == u"p") && m_hour < 12)
            m_hour += 12;
        else if ((word == u"am" || word == u"a") && m_hour == 12)
            m_hour = 0;
        else if (!m_offset)
            m_offset = zoneNamed(word);
    }

    QDate date() const
    {
        const auto year = [](Number number) {
            return number.digits > 2 ? number.value : number.value + (number.value < 70 ? 2000 : 1900);
        };
        if (m_numbers.size() < (m_month != 0 ? 2 : 3))
            return {};
        const Number first = m_numbers[0];
        const Number second = m_numbers[1];
        if (m_month != 0)
            return first.digits > 2 ? QDate(first.value, m_month, second.value)
                                    : QDate(year(second), m_month, first.value);
        if (first.digits > 2)
            return {first.value, second.value, m_numbers[2].value};
        const bool monthFirst = second.value > 12 || (m_hasSlash && first.value <= 12);
        return {year(m_numbers[2]), monthFirst ? first.value : second.value, monthFirst ? second.value : first.value};
    }

    QStringView m_text;
    qsizetype m_at = 0;
    QVarLengthArray<Number, 4> m_numbers;
    int m_month = 0;
    int m_hour = 0;
    int m_minute = 0;
    int m_second = 0;
    std::optional<int> m_offset;
    QTimeZone m_region;
    bool m_hasTime = false;
    bool m_hasSlash = false;
};

} // namespace

QDateTime parseDate(QStringView text)
{
    constexpr qsizetype longestDate = 120;
    if (const QDateTime stamped = readTimestamp(text.trimmed()); stamped.isValid())
        return stamped;
    return text.size() > longestDate ? QDateTime() : DateScanner(text).result();
}

} // namespace latchkey::feed
