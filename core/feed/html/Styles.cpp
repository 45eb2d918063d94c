#include "core/feed/html/Styles.h"

#include "core/base/Tr.h"

#include <QStringList>

#include <algorithm>

namespace latchkey::feed {

namespace {

bool isZero(const QString& length)
{
    return length.startsWith(u'0') && std::ranges::none_of(length, [](QChar c) { return c >= u'1' && c <= u'9'; });
}

QString oneOf(const QString& value, std::initializer_list<QStringView> allowed)
{
    return std::ranges::find(allowed, value) != allowed.end() ? value : QString();
}

QString styleOrAttribute(const GumboNode& element, QStringView property, const char* attribute)
{
    const QString style = styleOf(element, property);
    return style.isEmpty() ? attributeOf(element, attribute).toLower() : style;
}

/// A cell beside a listing, which one column could only put above it.
bool isLineNumbers(const GumboNode& element)
{
    if (tagOf(element) != GUMBO_TAG_TD || !findElement(element, GUMBO_TAG_PRE))
        return false;
    const QString text = allText(element).simplified();
    return text.contains(u' ') && std::ranges::all_of(text, [](QChar c) { return c.isDigit() || c == u' '; }) &&
           text.section(u' ', 0, 0).toInt() + 1 == text.section(u' ', 1, 1).toInt();
}

bool isHiddenByStyle(const GumboNode& element)
{
    // A player is hidden until a script has dressed it up.
    const bool isPlayer = tagOf(element) == GUMBO_TAG_AUDIO || tagOf(element) == GUMBO_TAG_VIDEO;
    if (styleOf(element, u"display") == u"none" || (styleOf(element, u"visibility") == u"hidden" && !isPlayer))
        return true;
    const bool isSquashed = isZero(styleOf(element, u"max-height")) || isZero(styleOf(element, u"height"));
    // A video's frame has no height but its padding.
    if (isSquashed && styleOf(element, u"overflow") == u"hidden" && !attributeOf(element, "style").contains(u"padding"))
        return true;
    constexpr int farAway = -999;
    if ((isSquashed && isZero(styleOf(element, u"opacity"))) ||
        (styleOf(element, u"position") == u"absolute" && styleOf(element, u"left").remove(u"px"_s).toInt() <= farAway))
        return true;
    // Wrappers have these too, around what sets its own size or fades in.
    return (isZero(styleOf(element, u"font-size")) || isZero(styleOf(element, u"opacity"))) &&
           tagOf(element) != GUMBO_TAG_IMG &&
           std::ranges::none_of(childrenOf(element), [](const GumboNode* child) { return isElement(*child); });
}

} // namespace

QString styleOf(const GumboNode& element, QStringView property)
{
    const QString style = attributeOf(element, "style");
    QStringView value;
    for (const QStringView declaration : style.tokenize(u';')) {
        const qsizetype colon = declaration.indexOf(u':');
        if (colon > 0 && declaration.first(colon).trimmed().compare(property, Qt::CaseInsensitive) == 0)
            value = declaration.sliced(colon + 1);
    }
    return value.isEmpty() ? QString() : value.toString().section(u'!', 0, 0).trimmed().toLower();
}

bool isHidden(const GumboNode& element)
{
    return (hasAttribute(element, "hidden") && attributeOf(element, "hidden") != u"until-found") ||
           (hasAttribute(element, "style") && isHiddenByStyle(element)) ||
           hasClass(element, {u"preheader", u"mcnPreviewText", u"MathJax_Preview"}) || isLineNumbers(element) ||
           // One sign alone is the stroke of a fraction that a style has stacked.
           (hasClass(element, {u"sr-only", u"visually-hidden", u"visuallyhidden", u"screen-reader-text"}) &&
            allText(element).size() > 1);
}

bool isLayoutTable(const GumboNode& table)
{
    const QString role = attributeOf(table, "role");
    if (role == u"presentation" || role == u"none" || findElement(table, GUMBO_TAG_TABLE))
        return true;
    // A cell is laid out whole, so none may hold a whole article.
    constexpr qsizetype hugeCell = 20'000;
    if (findElement(table, GUMBO_TAG_TH) || findElement(table, GUMBO_TAG_CAPTION))
        return findElement(table, [](const GumboNode& node) {
            return tagOf(node) == GUMBO_TAG_TD && allText(node).size() > hugeCell;
        });
    int rows = 0;
    int cells = 0;
    const bool holdsPages = findElement(table, [&](const GumboNode& node) {
        constexpr qsizetype longestCell = 700;
        const GumboTag tag = tagOf(node);
        rows += tag == GUMBO_TAG_TR ? 1 : 0;
        cells += tag == GUMBO_TAG_TD ? 1 : 0;
        return (tag >= GUMBO_TAG_H1 && tag <= GUMBO_TAG_H3) || tag == GUMBO_TAG_PRE || tag == GUMBO_TAG_BLOCKQUOTE ||
               tag == GUMBO_TAG_IFRAME || (tag == GUMBO_TAG_TD && allText(node).simplified().size() > longestCell);
    });
    const bool isUnruled = attributeOf(table, "cellpadding") == u"0" && attributeOf(table, "border").toInt() == 0;
    return holdsPages || (rows > 1 && cells == rows) ||
           (rows == 1 && (isUnruled || findElement(table, GUMBO_TAG_P) || findElement(table, GUMBO_TAG_DIV)));
}

QStringList emphasesOf(const GumboNode& element)
{
    QStringList names;
    if (!hasAttribute(element, "style"))
        return names;
    const QString weight = styleOf(element, u"font-weight");
    const QString lines = styleOf(element, u"text-decoration");
    for (const auto& [applies, name] :
         {std::pair(weight.startsWith(u"bold") || weight.toInt() >= 600, u"b"_s),
          std::pair(styleOf(element, u"font-style") == u"italic", u"i"_s),
          std::pair(lines.contains(u"line-through"), u"s"_s),
          std::pair(lines.contains(u"underline") && tagOf(element) != GUMBO_TAG_A, u"u"_s),
          std::pair(styleOf(element, u"vertical-align") == u"super", u"sup"_s),
          std::pair(styleOf(element, u"vertical-align") == u"sub", u"sub"_s),
          std::pair(styleOf(element, u"font-family").contains(u"monospace"), u"code"_s)}) {
        if (applies)
            names.append(name);
    }
    return names;
}

QString alignmentOf(const GumboNode& element)
{
    return tagOf(element) == GUMBO_TAG_CENTER
               ? u"center"_s
               : oneOf(styleOrAttribute(element, u"text-align", "align"), {u"center", u"right"});
}

QString directionOf(const GumboNode& element)
{
    return oneOf(styleOrAttribute(element, u"direction", "dir"), {u"ltr", u"rtl", u"auto"});
}

QString floatOf(const GumboNode& picture)
{
    return hasClass(picture, {u"alignleft"}) ? u"left"_s
           : hasClass(picture, {u"alignright"})
               ? u"right"_s
               : oneOf(styleOrAttribute(picture, u"float", "align"), {u"left", u"right"});
}

int pixelsOf(const GumboNode& element, const char* side)
{
    const QString styled = styleOf(element, QString::fromLatin1(side));
    const QString stated = attributeOf(element, side);
    for (QString length : {styled, !styled.isEmpty() && stated == u"0" ? QString() : stated}) {
        constexpr double pixelsPerEm = 16;
        const double unit = length.endsWith(u"em") ? pixelsPerEm : length.endsWith(u"ex") ? pixelsPerEm / 2 : 1;
        if (unit > 1 || length.endsWith(u"px"))
            length.chop(2);
        bool isNumber = false;
        if (const double pixels = length.toDouble(&isNumber) * unit; isNumber && pixels >= 0 && pixels <= 10'000)
            return qRound(pixels);
    }
    return -1;
}

} // namespace latchkey::feed
