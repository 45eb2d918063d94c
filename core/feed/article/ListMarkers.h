#pragma once

#include "core/feed/html/HtmlDocument.h"

namespace latchkey::feed {

/// Gives the bullets or the numbers of one list's items, in turn.
class ListMarkers {
public:
    /// `depth` counts the lists around it.
    ListMarkers(const GumboNode& list, qsizetype depth);

    QString next(const GumboNode& item);

private:
    QString m_bullet;
    QString m_type;
    int m_number = 1;
    int m_step = 1;
};

} // namespace latchkey::feed
