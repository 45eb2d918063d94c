#include "core/feed/html/MathMl.h"

#include "core/base/Tr.h"
#include "core/feed/html/Katex.h"

#include <QRegularExpression>

namespace latchkey::feed {

namespace {

Formula operatorOf(const QString& text)
{
    return {.name = "mo", .text = text};
}

Formula withFences(const Formula& fenced, const GumboNode& element)
{
    const auto valueOr = [&](const char* name, const QString& usual) {
        return hasAttribute(element, name) ? attributeOf(element, name) : usual;
    };
    Formula row{.name = "mrow", .parts = {operatorOf(valueOr("open", u"("_s))}};
    for (const Formula& part : fenced.parts) {
        if (row.parts.size() > 1)
            row.parts.push_back(operatorOf(valueOr("separators", u","_s).left(1)));
        row.parts.push_back(part);
    }
    row.parts.push_back(operatorOf(valueOr("close", u")"_s)));
    return row;
}

/// Only the first pair of scripts on each side is kept, which is all that isotopes and most tensors have.
Formula withSideScripts(const Formula& scripts)
{
    const auto divider = std::ranges::find(scripts.parts, QByteArray("mprescripts"), &Formula::name);
    const auto before = size_t(divider - scripts.parts.begin());
    const Formula none{.name = "mrow"};
    Formula row = none;
    if (before + 2 < scripts.parts.size())
        row.parts.push_back({.name = "msubsup", .parts = {none, scripts.part(before + 1), scripts.part(before + 2)}});
    if (before > 2)
        row.parts.push_back({.name = "msubsup", .parts = {scripts.part(0), scripts.part(1), scripts.part(2)}});
    else if (before > 0)
        row.parts.push_back(scripts.part(0));
    return row;
}

void strikeOut(Formula& formula)
{
    QString struck;
    for (const QChar c : std::as_const(formula.text))
        struck += c.isHighSurrogate() ? QString(c) : QString(c) + u'\u0336';
    formula.text = struck;
    std::ranges::for_each(formula.parts, strikeOut);
}

} // namespace

const GumboNode* mathIn(const GumboNode& element)
{
    const auto isMath = [](const GumboNode& node) { return nameOf(node) == "x-math"; };
    if (isMath(element))
        return &element;
    const bool isDrawn =
        nameOf(element) == "mjx-container" ||
        hasClass(element, {u"katex", u"MathJax", u"MathJax_CHTML", u"MathJax_SVG", u"mwe-math-element"});
    const GumboNode* math = isDrawn ? findElement(element, isMath) : nullptr;
    return !math && hasClass(element, {u"katex"}) ? &element : math;
}

Formula readFormula(const GumboNode& math)
{
    static const QByteArrayList tokens{"mi", "mn", "mo", "mtext", "ms"};
    static const QByteArrayList layouts{"mfrac",  "msqrt", "mroot",      "msub",       "msup", "msubsup",
                                        "munder", "mover", "munderover", "mtable",     "mtr",  "mtd",
                                        "mspace", "mrow",  "mphantom",   "mprescripts"};
    // These say "times" and "of" to a screen reader, and show nothing.
    static const QRegularExpression invisible(u"[\u2061-\u2064]"_s);
    if (hasClass(math, {u"katex"}) && nameOf(math) != "x-math")
        return {.name = "math", .parts = {readKatexDrawing(math)}};
    const QByteArray name = nameOf(math).toByteArray();
    const bool isToken = tokens.contains(name);
    Formula formula{.name = name == "x-math" ? "math" : isToken || layouts.contains(name) ? name : "mrow"};
    for (const char* attribute : {"display", "mathvariant", "linethickness", "stretchy"}) {
        if (const QString value = attributeOf(math, attribute); !value.isEmpty())
            formula.attributes.insert(attribute, value.left(30));
    }
    if (isToken) {
        formula.text =
            name == "mtext" ? allText(math).replace(u'\n', u' ') : allText(math).simplified().remove(invisible);
        return formula;
    }
    for (const GumboNode* child : childrenOf(math)) {
        const QString looseText = ownText(*child).simplified();
        if (isElement(*child) && !nameOf(*child).startsWith("annotation"))
            formula.parts.push_back(readFormula(*child));
        else if (!looseText.isEmpty() && name != "semantics")
            formula.parts.push_back({.name = "mtext", .text = looseText});
    }
    const QString notation = name == "menclose" ? attributeOf(math, "notation") : QString();
    if (notation.contains(u"strike"))
        strikeOut(formula);
    if (notation.contains(u"radical"))
        formula.name = "msqrt";
    return name == "mfenced" ? withFences(formula, math) : name == "mmultiscripts" ? withSideScripts(formula) : formula;
}

} // namespace latchkey::feed
