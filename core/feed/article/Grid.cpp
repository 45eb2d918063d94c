#include "core/feed/article/Grid.h"

#include <algorithm>

namespace latchkey::feed {

namespace {

constexpr int widestTable = 60;
constexpr qsizetype cellsInPart = 240;

QList<const GumboNode*> rowsOf(const GumboNode& table)
{
    QList<const GumboNode*> rows;
    for (const GumboNode* section : childrenOf(table)) {
        for (const GumboNode* row : childrenOf(*section)) {
            if (tagOf(*row) == GUMBO_TAG_TR)
                rows.append(row);
        }
    }
    return rows;
}

} // namespace

QList<QList<Cell>> readGrid(const GumboNode& table, const std::function<QList<Paragraph>(const GumboNode&)>& readCell)
{
    const QList<const GumboNode*> rows = rowsOf(table);
    QList<QList<Cell>> parts{{}};
    // For each column, the first row in which it is free.
    QList<int> freeFrom(widestTable, 0);
    int row = 0;
    for (qsizetype index = 0; index < rows.size(); ++index, ++row) {
        if (parts.last().size() >= cellsInPart && std::ranges::max(freeFrom) <= row) {
            parts.emplaceBack();
            freeFrom.fill(0);
            row = 0;
        }
        int column = 0;
        for (const GumboNode* node : childrenOf(*rows[index])) {
            if (!isElement(*node))
                continue;
            while (column < widestTable && freeFrom[column] > row)
                ++column;
            if (column == widestTable) {
                parts.last().last().paragraphs += readCell(*node);
                continue;
            }
            const int rowSpan = std::clamp(attributeOf(*node, "rowspan").toInt(), 1, int(rows.size() - index));
            const int wanted = std::max(1, attributeOf(*node, "colspan").toInt());
            Cell cell{row, column, rowSpan, 0, tagOf(*node) == GUMBO_TAG_TH, readCell(*node)};
            for (; cell.columnSpan < wanted && column < widestTable && freeFrom[column] <= row; ++cell.columnSpan)
                freeFrom[column++] = row + rowSpan;
            parts.last().append(cell);
        }
    }
    parts.removeIf([](const QList<Cell>& part) { return part.isEmpty(); });
    return parts;
}

} // namespace latchkey::feed
