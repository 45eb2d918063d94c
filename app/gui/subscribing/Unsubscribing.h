#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"
#include "core/base/Scope.h"

namespace latchkey::gui {

/// Removes the feeds, and shows `message` with an offer to undo that, which then runs in `scope`.
Task<> unsubscribeUndoably(app::Services& services, Messages& messages, Scope& scope, QList<library::FeedId> feeds,
                           QString message, std::function<void()> restored = {});

} // namespace latchkey::gui
