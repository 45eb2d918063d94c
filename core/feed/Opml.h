#pragma once

#include "core/base/Result.h"

#include <QStringList>

namespace latchkey::feed {

struct Outline {
    QString title;
    QString feedUrl;
    QString pageUrl;
    /// From the outermost folder in.
    QStringList folder;
};

struct Opml {
    /// Each address once, in document order.
    QList<Outline> outlines;
    QStringList warnings;
};

/// Fails with `Cause::NotAFeed` if the bytes are no OPML at all.
Result<Opml> parseOpml(const QByteArray& bytes);
QByteArray writeOpml(const QList<Outline>& outlines);

} // namespace latchkey::feed
