#include "core/feed/DateWords.h"

#include "core/base/Tr.h"

#include <QHash>
#include <QLocale>

namespace latchkey::feed {

namespace {

QString foldedWord(const QString& word)
{
    return word.toLower().normalized(QString::NormalizationForm_D).removeIf([](QChar c) { return !c.isLetter(); });
}

QHash<QString, int> foreignMonths()
{
    QHash<QString, int> months;
    // Where two languages share a spelling, the later one wins.
    for (const char* language : {"el", "tr", "hu", "ro", "fi", "uk", "ru", "cs", "sk", "pl",    "id",
                                 "ca", "da", "nb", "sv", "nl", "pt", "it", "es", "fr", "de_AT", "de"}) {
        const QLocale locale(QString::fromLatin1(language));
        for (int month = 1; month <= 12; ++month) {
            for (const auto length : {QLocale::LongFormat, QLocale::ShortFormat}) {
                months.insert(foldedWord(locale.monthName(month, length)), month);
                months.insert(foldedWord(locale.standaloneMonthName(month, length)), month);
            }
        }
    }
    months.insert(u"mrz"_s, 3);
    return months;
}

} // namespace

int monthNamed(QStringView word)
{
    static constexpr const char16_t* english[] = {u"january",   u"february", u"march",    u"april",
                                                  u"may",       u"june",     u"july",     u"august",
                                                  u"september", u"october",  u"november", u"december"};
    if (word.size() < 3)
        return 0;
    for (int month = 0; month < 12; ++month) {
        if (QStringView(english[month]).startsWith(word, Qt::CaseInsensitive))
            return month + 1;
    }
    if (word.size() == 3 && QStringView(u"Mon Tue Wed Thu Fri Sat Sun").contains(word))
        return 0;
    static const QHash<QString, int> foreign = foreignMonths();
    return foreign.value(foldedWord(word.toString()));
}

std::optional<int> zoneNamed(QStringView word)
{
    static const QHash<QString, int> zones{
        {"Z", 0},       {"UT", 0},     {"UTC", 0},    {"GMT", 0},    {"WET", 0},    {"WEST", 60},  {"BST", 60},
        {"CET", 60},    {"MEZ", 60},   {"MET", 60},   {"CEST", 120}, {"MESZ", 120}, {"EET", 120},  {"SAST", 120},
        {"EEST", 180},  {"MSK", 180},  {"IST", 330},  {"HKT", 480},  {"SGT", 480},  {"AWST", 480}, {"JST", 540},
        {"KST", 540},   {"ACST", 570}, {"ACDT", 630}, {"AEST", 600}, {"AEDT", 660}, {"NZST", 720}, {"NZDT", 780},
        {"NST", -210},  {"NDT", -150}, {"BRT", -180}, {"ADT", -180}, {"AST", -240}, {"EDT", -240}, {"EST", -300},
        {"CDT", -300},  {"CST", -360}, {"MDT", -360}, {"MST", -420}, {"PDT", -420}, {"PST", -480}, {"AKDT", -480},
        {"AKST", -540}, {"HST", -600}};
    const auto found = zones.constFind(word.toString().toUpper());
    return found == zones.cend() ? std::nullopt : std::optional(*found);
}

QTimeZone regionNamed(QStringView name)
{
    static const QHash<QString, QByteArray> american{
        {"ET", "America/New_York"}, {"CT", "America/Chicago"}, {"MT", "America/Denver"}, {"PT", "America/Los_Angeles"}};
    const QByteArray id = name.contains(u'/') ? name.toLatin1() : american.value(name.toString().toUpper());
    // Only a listed name may be looked up, since Qt takes it for a file's.
    return !id.isEmpty() && QTimeZone::isTimeZoneIdAvailable(id) ? QTimeZone(id) : QTimeZone();
}

} // namespace latchkey::feed
