#pragma once

#include "core/feed/article/Picture.h"

#include <QList>

namespace latchkey::feed {

/// Writes a publisher's HTML anew from a list of allowed elements and attributes. Links and pictures are made absolute
/// and kept only if they lead to the web or to mail, or lie within the text. Plain text gets its lines, and bare
/// addresses become links. What is hidden goes, a layout's tables become blocks, and what is embedded becomes a link
/// whose `data-card` is `audio`, `video` or `frame`.
QString sanitiseHtml(const QByteArray& html, const QString& base);

/// The same for Qt's rich text, which would fetch pictures by itself and knows no MathML.
QString sanitiseAsRichText(const QByteArray& html, const QString& base, QList<Picture>& pictures);

} // namespace latchkey::feed
