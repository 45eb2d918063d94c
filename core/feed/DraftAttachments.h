#pragma once

#include "core/feed/Draft.h"

namespace latchkey::feed {

/// Sets the item's attachments, and gives an article without a picture of its own the first of its text. The item has
/// its enclosure and its content by then.
void takeAttachments(ItemDraft& draft);

} // namespace latchkey::feed
