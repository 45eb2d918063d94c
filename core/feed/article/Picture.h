#pragma once

#include <QString>

namespace latchkey::feed {

struct Picture {
    QString address;
    QString description;
    /// Zero unless the author gave them.
    int width = 0;
    int height = 0;
    /// The side that text flows around it from, if any.
    Qt::Alignment side;

    /// For where it cannot be seen.
    QString inWords() const;
};

} // namespace latchkey::feed
