#include "app/gui/reading/article/FormulaLayout.h"

#include "core/base/Tr.h"

#include <QFont>
#include <QFontMetricsF>
#include <QPainterPathStroker>
#include <QPen>
#include <QTransform>

namespace latchkey::gui {

namespace {

using feed::Formula;

struct MathStyle {
    qreal size = 16;
    bool isDisplay = false;
    bool isScript = false;

    MathStyle script() const { return {std::max(9.0, 0.72 * size), false, true}; }
    qreal rule() const { return std::max(1.0, 0.055 * size); }
};

FormulaBox layOut(const Formula& formula, MathStyle style);

FormulaBox boxOf(const QPainterPath& outline, qreal width)
{
    const QRectF ink = outline.boundingRect();
    return {outline, width, std::max(0.0, -ink.top()), std::max(0.0, ink.bottom())};
}

FormulaBox barOf(qreal width, MathStyle style)
{
    QPainterPath bar;
    bar.addRect(0, -style.rule() / 2, width, style.rule());
    return boxOf(bar, width);
}

bool isOneOf(const Formula& formula, QStringView operators)
{
    return formula.name == "mo" && formula.text.size() == 1 && operators.contains(formula.text.front());
}

FormulaBox centredOnAxis(const FormulaBox& box, MathStyle style)
{
    FormulaBox centred;
    const QRectF ink = box.outline.boundingRect();
    centred.place(box, 0, -ink.center().y() - formulaAxis(style.size));
    return centred;
}

FormulaBox layOutToken(const Formula& token, MathStyle style)
{
    // Outlines are made large and scaled down, so that no hinting for another size is in them.
    constexpr int drawnSize = 100;
    const QString variant = token.attributes.value("mathvariant");
    QFont font(u"serif"_s);
    font.setPixelSize(drawnSize);
    font.setBold(variant.contains(u"bold"));
    font.setItalic(variant.contains(u"italic") || (token.name == "mi" && variant.isEmpty() && token.text.size() == 1 &&
                                                   token.text.front().isLetter()));
    const QString text = token.name == "mo" && token.text == u"-" ? u"−"_s : token.text;
    const bool isLarge = isOneOf(token, u"∑∏∫∮∬⋃⋂⋀⋁");
    const qreal scale = style.size / drawnSize * (!isLarge ? 1 : style.isDisplay ? 1.6 : 1.1);
    QPainterPath outline;
    outline.addText(0, 0, font, text);
    const qreal advance = std::max(QFontMetricsF(font).horizontalAdvance(text), outline.boundingRect().right());
    const FormulaBox box = boxOf(QTransform::fromScale(scale, scale).map(outline), advance * scale);
    return isLarge ? centredOnAxis(box, style) : box;
}

FormulaBox stretched(const FormulaBox& box, qreal widthFactor, qreal heightFactor)
{
    return boxOf(QTransform::fromScale(widthFactor, heightFactor).map(box.outline), box.width * widthFactor);
}

qreal spaceAround(const Formula& part, bool isFirst, MathStyle style)
{
    const bool isWord =
        part.name != "mn" && part.name != "mtext" && part.text.size() > 1 && part.text.front().isLetter();
    if (style.isScript || part.name == "mtext" || (isFirst && !isWord))
        return 0;
    return style.size * (isOneOf(part, u"=<>≤≥≠≈≡∼≅∝→←↔⇒⇔↦∈∉⊂⊆⊃⊇:") ? 0.26
                         : isOneOf(part, u"+-−±×·⋅÷∗∪∩∧∨⊕⊗∘")       ? 0.2
                         : isWord                                   ? 0.12
                                                                    : 0);
}

FormulaBox layOutRow(const Formula& row, MathStyle style)
{
    const auto isFence = [](const Formula& part) {
        return isOneOf(part, u"()[]{}|‖∣⟨⟩⌊⌋⌈⌉") && part.attributes.value("stretchy") != u"false";
    };
    const qreal axis = formulaAxis(style.size);
    std::vector<FormulaBox> boxes;
    qreal reach = 0;
    for (const Formula& part : row.parts) {
        const FormulaBox& box = boxes.emplace_back(layOut(part, style));
        reach = isFence(part) ? reach : std::max({reach, box.ascent - axis, box.descent + axis});
    }
    FormulaBox whole;
    for (size_t index = 0; index < boxes.size(); ++index) {
        const Formula& part = row.parts[index];
        FormulaBox box = boxes[index];
        if (const qreal height = box.ascent + box.descent; isFence(part) && height > 0 && 2 * reach > 1.5 * height)
            box = centredOnAxis(stretched(box, 1.15, 2.1 * reach / height), style);
        const qreal space = spaceAround(part, index == 0 || isOneOf(row.parts[index - 1], u"([{=,"), style);
        whole.place(box, whole.width + space, 0);
        whole.width += space + (isOneOf(part, u",;") ? 0.17 * style.size : 0);
    }
    return whole;
}

FormulaBox layOutFraction(const Formula& fraction, MathStyle style)
{
    const MathStyle inner =
        style.isDisplay ? MathStyle{style.size} : MathStyle{std::max(9.0, 0.8 * style.size), false, true};
    const FormulaBox above = layOut(fraction.part(0), inner);
    const FormulaBox below = layOut(fraction.part(1), inner);
    const qreal gap = (style.isDisplay ? 0.2 : 0.13) * style.size;
    const qreal axis = formulaAxis(style.size);
    const qreal width = std::max(above.width, below.width) + 2 * gap;
    FormulaBox whole{.width = width};
    whole.place(above, (width - above.width) / 2, -axis - gap - above.descent);
    whole.place(below, (width - below.width) / 2, -axis + gap + std::max(below.ascent, 0.6 * inner.size));
    if (!fraction.lacksBar())
        whole.place(barOf(width - gap, style), gap / 2, -axis);
    return whole;
}

FormulaBox layOutRoot(const FormulaBox& inside, const FormulaBox& index, MathStyle style)
{
    const qreal top = -std::max(inside.ascent, 0.6 * style.size) - 0.18 * style.size;
    const qreal bottom = inside.descent + 0.05 * style.size;
    const qreal hook = bottom - 0.4 * std::min(bottom - top, 1.2 * style.size);
    const qreal start = std::max(0.0, index.width - 0.3 * style.size);
    const qreal end = start + 0.7 * style.size + inside.width;
    QPainterPath sign({start, hook + 0.08 * style.size});
    sign.lineTo(start + 0.14 * style.size, hook);
    sign.lineTo(start + 0.33 * style.size, bottom);
    sign.lineTo(start + 0.58 * style.size, top);
    sign.lineTo(end, top);
    FormulaBox whole =
        boxOf(QPainterPathStroker(QPen(Qt::black, style.rule())).createStroke(sign), end + 0.1 * style.size);
    whole.place(inside, start + 0.65 * style.size, 0);
    whole.place(index, 0, hook - 0.15 * style.size - index.descent);
    return whole;
}

FormulaBox withSideScripts(FormulaBox base, const Formula& lower, const Formula& upper, MathStyle style)
{
    const FormulaBox below = layOut(lower, style.script());
    const FormulaBox above = layOut(upper, style.script());
    const qreal x = base.width + 0.04 * style.size;
    const qreal rise = std::max({0.4 * style.size, base.ascent - 0.35 * style.size, above.descent + 0.25 * style.size});
    const qreal drop = std::max({0.2 * style.size, base.descent,
                                 above.width > 0 ? below.ascent + above.descent + 0.15 * style.size - rise : 0});
    if (above.width > 0)
        base.place(above, x, -rise);
    if (below.width > 0)
        base.place(below, x, drop);
    return base;
}

FormulaBox layOutMark(const Formula& mark, qreal baseWidth, MathStyle style)
{
    if (isOneOf(mark, u"¯‾_―\u0305\u0332"))
        return barOf(baseWidth, style);
    FormulaBox box =
        mark.text == u"\u20d7" ? layOutToken({"mo", u"→"_s}, style.script()) : layOut(mark, style.script());
    if (isOneOf(mark, u"⏞⏟→←↔^~ˆ˜") && box.width > 0 && baseWidth > box.width)
        box = stretched(box, baseWidth / box.width, 1);
    // An accent's glyph floats high above its own baseline.
    box.descent = box.outline.boundingRect().bottom();
    return box;
}

FormulaBox withLimits(const Formula& formula, const Formula& lower, const Formula& upper, MathStyle style)
{
    const FormulaBox base = layOut(formula.part(0), style);
    if (!style.isDisplay && isOneOf(formula.part(0), u"∑∏∫⋃⋂"))
        return withSideScripts(base, lower, upper, style);
    const FormulaBox below = layOutMark(lower, base.width, style);
    const FormulaBox above = layOutMark(upper, base.width, style);
    const qreal gap = 0.14 * style.size;
    const qreal width = std::max({base.width, below.width, above.width});
    FormulaBox whole{.width = width};
    whole.place(base, (width - base.width) / 2, 0);
    whole.place(above, (width - above.width) / 2, -base.ascent - gap - above.descent);
    whole.place(below, (width - below.width) / 2, base.descent + gap + below.ascent);
    return whole;
}

FormulaBox layOutMatrix(const Formula& table, MathStyle style)
{
    std::vector<std::vector<FormulaBox>> rows;
    std::vector<qreal> widths;
    for (const Formula& row : table.parts) {
        std::vector<FormulaBox>& cells = rows.emplace_back();
        widths.resize(std::max(widths.size(), row.parts.size()));
        for (const Formula& cell : row.parts) {
            cells.push_back(layOut(cell, style));
            widths[cells.size() - 1] = std::max(widths[cells.size() - 1], cells.back().width);
        }
    }
    FormulaBox whole;
    for (const std::vector<FormulaBox>& cells : rows) {
        FormulaBox line{.ascent = 0.75 * style.size, .descent = 0.2 * style.size};
        qreal x = 0.15 * style.size;
        for (size_t column = 0; column < cells.size(); x += widths[column++] + 0.8 * style.size)
            line.place(cells[column], x + (widths[column] - cells[column].width) / 2, 0);
        line.width += 0.15 * style.size;
        whole.place(line, 0, &cells == &rows.front() ? 0 : whole.descent + 0.3 * style.size + line.ascent);
    }
    return centredOnAxis(whole, style);
}

FormulaBox layOut(const Formula& formula, MathStyle style)
{
    const QByteArray& name = formula.name;
    const Formula none;
    if (name == "mfrac")
        return layOutFraction(formula, style);
    if (name == "msqrt")
        return layOutRoot(layOutRow(formula, style), {}, style);
    if (name == "mroot")
        return layOutRoot(layOut(formula.part(0), style), layOut(formula.part(1), style.script().script()), style);
    if (name == "msub" || name == "msubsup")
        return withSideScripts(layOut(formula.part(0), style), formula.part(1), formula.part(2), style);
    if (name == "msup")
        return withSideScripts(layOut(formula.part(0), style), none, formula.part(1), style);
    if (name == "munder" || name == "munderover")
        return withLimits(formula, formula.part(1), formula.part(2), style);
    if (name == "mover")
        return withLimits(formula, none, formula.part(1), style);
    if (name == "mtable")
        return layOutMatrix(formula, style);
    if (name == "mspace" || name == "mphantom")
        return {.width = name == "mspace" ? 0.3 * style.size : layOutRow(formula, style).width};
    return formula.text.isEmpty() ? layOutRow(formula, style) : layOutToken(formula, style);
}

} // namespace

void FormulaBox::place(const FormulaBox& other, qreal x, qreal y)
{
    if (other.width <= 0)
        return;
    outline.addPath(other.outline.translated(x, y));
    width = std::max(width, x + other.width);
    ascent = std::max(ascent, other.ascent - y);
    descent = std::max(descent, other.descent + y);
}

FormulaBox layOutFormula(const feed::Formula& formula, qreal size)
{
    FormulaBox box = layOut(formula, {size, formula.attributes.value("display") == u"block"});
    box.outline.setFillRule(Qt::WindingFill);
    return box;
}

qreal formulaAxis(qreal size)
{
    return 0.3 * size;
}

} // namespace latchkey::gui
