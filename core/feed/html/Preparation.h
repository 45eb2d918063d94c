#pragma once

#include <QByteArray>

namespace latchkey::feed {

struct PreparedHtml {
    QByteArray html;
    /// An estimate from the tags alone.
    int depth = 0;
};

/// Rewrites markup for Gumbo, which aborts on some mixtures of tables with SVG, MathML, templates and selects, and is
/// slow on scripts. A drawing becomes a picture, and `math` the ordinary element `x-math`. Each `<` that is left
/// begins a tag that has been looked at. Without `keepsStructure` only paragraphs and line breaks stay.
PreparedHtml prepareHtml(QByteArrayView html, bool keepsStructure);

} // namespace latchkey::feed
