#include "core/feed/article/ListMarkers.h"

#include "core/base/Tr.h"

#include <algorithm>

namespace latchkey::feed {

namespace {

QString inLetters(int number)
{
    constexpr int letters = 26;
    return number <= 0 ? QString() : inLetters((number - 1) / letters) + QChar(u'a' + (number - 1) % letters);
}

QString inRoman(int number)
{
    constexpr std::pair<int, const char*> signs[] = {{1000, "m"}, {900, "cm"}, {500, "d"}, {400, "cd"}, {100, "c"},
                                                     {90, "xc"},  {50, "l"},   {40, "xl"}, {10, "x"},   {9, "ix"},
                                                     {5, "v"},    {4, "iv"},   {1, "i"}};
    QString text;
    for (const auto& [value, sign] : signs) {
        for (; number >= value; number -= value)
            text += QLatin1StringView(sign);
    }
    return text;
}

} // namespace

ListMarkers::ListMarkers(const GumboNode& list, qsizetype depth) : m_type(attributeOf(list, "type"))
{
    if (tagOf(list) != GUMBO_TAG_OL)
        m_bullet = u"•◦▪"_s.at(std::min<qsizetype>(depth, 2));
    if (hasAttribute(list, "reversed")) {
        m_step = -1;
        m_number =
            int(std::ranges::count(childrenOf(list), GUMBO_TAG_LI, [](const GumboNode* item) { return tagOf(*item); }));
    }
    if (hasAttribute(list, "start"))
        m_number = attributeOf(list, "start").toInt();
}

QString ListMarkers::next(const GumboNode& item)
{
    constexpr int largestSpelled = 3999;
    if (!m_bullet.isEmpty())
        return m_bullet;
    const int number = hasAttribute(item, "value") ? attributeOf(item, "value").toInt() : m_number;
    m_number = number + m_step;
    if (m_type.isEmpty() || number <= 0 || number > largestSpelled)
        return QString::number(number) + u'.';
    const QString text = m_type.toLower() == u"a" ? inLetters(number) : inRoman(number);
    return (m_type.isUpper() ? text.toUpper() : text) + u'.';
}

} // namespace latchkey::feed
