#pragma once

#include <QString>

namespace latchkey::media {

/// A title as a file or folder name that is readable, and safe on any common file system.
QString safeFileName(const QString& title);

/// The ending for a file of the type that the feed or else the server names, with its dot.
QString fileEnding(const QString& feedType, const QString& serverType);

} // namespace latchkey::media
