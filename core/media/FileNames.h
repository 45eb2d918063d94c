#pragma once

#include <QString>

namespace latchkey::media {

/// A title as a file or folder name that is readable, and safe on any common file system.
QString safeFileName(const QString& title);

/// The ending that its first bytes call for, or else the type that the feed or the server names. With its dot.
QString fileEnding(const QString& feedType, const QString& serverType, const QByteArray& firstBytes);

} // namespace latchkey::media
