#pragma once

#include "core/feed/article/Formula.h"

#include <QPainterPath>

namespace latchkey::gui {

/// A formula as an outline, with its baseline at zero.
struct FormulaBox {
    QPainterPath outline;
    qreal width = 0;
    qreal ascent = 0;
    qreal descent = 0;

    /// `y` is where the other's baseline goes.
    void place(const FormulaBox& other, qreal x, qreal y);
};

FormulaBox layOutFormula(const feed::Formula& formula, qreal size);
/// How far above the baseline a fraction's bar is.
qreal formulaAxis(qreal size);

} // namespace latchkey::gui
