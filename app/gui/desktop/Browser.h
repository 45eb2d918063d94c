#pragma once

#include "app/Services.h"
#include "app/gui/models/Messages.h"

namespace latchkey::gui {

/// Opens a web or mail link that `feed` holds outside Latchkey: a web link with `$BROWSER`, where that is set.
Task<> openLink(app::Services& services, Messages& messages, library::FeedId feed, QString stored);

} // namespace latchkey::gui
