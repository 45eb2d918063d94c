#pragma once

#include <QString>

namespace latchkey::library {

/// A digest of an address that a feed has had, by which every installation knows it.
using FeedName = qint64;

/// The address without what servers and apps take liberties with: its scheme, its escapes and a last slash.
QString plainSpelling(const QString& address);
FeedName feedNameOf(const QString& address);

} // namespace latchkey::library
