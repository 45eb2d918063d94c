#pragma once

#include <QString>

namespace latchkey::feed {

/// Writes a publisher's HTML anew from a list of allowed elements and attributes. Links and pictures are made absolute
/// and kept only if they lead to the web or to mail. Plain text gets its lines, and bare addresses become links.
QString sanitiseHtml(const QByteArray& html, const QString& base);

} // namespace latchkey::feed
