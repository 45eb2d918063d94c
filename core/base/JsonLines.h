#pragma once

#include "core/base/Json.h"

namespace latchkey::json {

/// Calls `visit` with each whole line, its end included, and the object that it holds.
template <typename Visit>
void forEachLine(QByteArrayView text, Visit visit)
{
    for (qsizetype start = 0, end = 0; (end = text.indexOf('\n', start)) >= 0; start = end + 1)
        visit(text.sliced(start, end - start + 1), parse(QByteArray::fromRawData(text.data() + start, end - start)));
}

} // namespace latchkey::json
