#include "core/feed/html/Katex.h"

#include "core/base/Tr.h"

namespace latchkey::feed {

namespace {

const GumboNode* elementOfClass(const GumboNode& parent, QStringView name)
{
    return findElement(parent, [name](const GumboNode& each) { return hasClass(each, {name}); });
}

/// What a vertical list holds besides its rules and struts. KaTeX writes the lowest first, but for a table's column.
std::vector<Formula> storeysOf(const GumboNode& element)
{
    std::vector<Formula> storeys;
    if (const GumboNode* list = elementOfClass(element, u"vlist")) {
        for (const GumboNode* child : childrenOf(*list))
            storeys.push_back(readKatexDrawing(*child));
    }
    std::erase_if(storeys, [](const Formula& each) { return each.parts.empty(); });
    return storeys;
}

Formula withStoreys(const Formula& base, const GumboNode& scripts)
{
    const GumboNode* list = elementOfClass(scripts, u"vlist-t");
    const bool reachesDown = list && hasClass(*list, {u"vlist-t2"});
    std::vector<Formula> parts = storeysOf(scripts);
    parts.insert(parts.begin(), base);
    return {.name = parts.size() > 2 ? "msubsup" : reachesDown ? "msub" : "msup", .parts = parts};
}

Formula operatorWithLimits(const GumboNode& element)
{
    std::vector<Formula> storeys = storeysOf(element);
    if (storeys.size() < 2)
        return {.name = "mrow", .parts = storeys};
    // A large operator reaches below the line by itself, so its place is told by the size of the other storey.
    const GumboNode* lowest = childrenOf(*elementOfClass(element, u"vlist")).front();
    const bool hasLowerLimit = elementOfClass(*lowest, u"mtight") != nullptr;
    if (hasLowerLimit)
        std::swap(storeys[0], storeys[1]);
    return {.name = storeys.size() > 2 ? "munderover" : hasLowerLimit ? "munder" : "mover", .parts = storeys};
}

Formula tableOf(const GumboNode& element)
{
    Formula table{.name = "mtable"};
    for (const GumboNode* column : childrenOf(element)) {
        size_t row = 0;
        for (const Formula& cell : storeysOf(*column)) {
            if (row == table.parts.size())
                table.parts.push_back({.name = "mtr"});
            table.parts[row++].parts.push_back({.name = "mtd", .parts = {cell}});
        }
    }
    return table;
}

Formula tokenOf(const GumboNode& parent, const QString& text)
{
    if (hasClass(parent, {u"mathnormal", u"mathdefault", u"mathit"}))
        return {.name = "mi", .text = text};
    const bool isOperator =
        hasClass(parent, {u"mbin", u"mrel", u"mopen", u"mclose", u"mpunct", u"mop", u"delimsizing"});
    return {.name = isOperator ? "mo" : "mn", .text = text};
}

Formula rowOf(const GumboNode& element)
{
    Formula row{.name = "mrow"};
    std::optional<Formula> rootIndex;
    for (const GumboNode* child : childrenOf(element)) {
        const QString text = ownText(*child).remove(u'\u200b').trimmed();
        if (!text.isEmpty()) {
            row.parts.push_back(tokenOf(element, text));
        } else if (hasClass(*child, {u"msupsub"})) {
            const Formula base = row.parts.size() == 1 ? row.parts.front() : row;
            row.parts = {withStoreys(base, *child)};
        } else if (hasClass(*child, {u"root", u"katex-root"})) {
            rootIndex = readKatexDrawing(*child);
        } else if (isElement(*child) && !hasClass(*child, {u"katex-mathml"})) {
            if (Formula part = readKatexDrawing(*child); !part.parts.empty())
                row.parts.push_back(part.name == "mrow" && part.parts.size() == 1 ? part.parts.front() : part);
        }
    }
    if (rootIndex)
        return {.name = "mroot", .parts = {row, *rootIndex}};
    return hasClass(element, {u"sqrt"}) ? Formula{.name = "msqrt", .parts = row.parts} : row;
}

} // namespace

Formula readKatexDrawing(const GumboNode& element)
{
    if (hasClass(element, {u"mfrac"})) {
        const std::vector<Formula> storeys = storeysOf(element);
        Formula fraction{.name = "mfrac", .parts = {storeys.rbegin(), storeys.rend()}};
        if (!elementOfClass(element, u"frac-line"))
            fraction.attributes.insert("linethickness", u"0"_s);
        return fraction;
    }
    if (hasClass(element, {u"op-limits"}))
        return operatorWithLimits(element);
    return hasClass(element, {u"mtable"}) ? tableOf(element) : rowOf(element);
}

} // namespace latchkey::feed
