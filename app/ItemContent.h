#pragma once

#include "core/feed/Feed.h"

namespace latchkey::app {

/// An item's content as safe HTML. Relative links go by its `xml:base`, else by its own page, else by its feed's.
QString sanitisedContent(const feed::Item& item, const QString& feedAddress);

} // namespace latchkey::app
