#pragma once

#include "app/Services.h"
#include "app/gui/models/Messages.h"

namespace latchkey::gui {

/// With `$BROWSER` where that is set, and else as the desktop sees fit.
Result<> openInBrowser(const QUrl& url);

/// Opens a web or mail link that `feed` holds outside Latchkey.
Task<> openLink(app::Services& services, Messages& messages, library::FeedId feed, QString stored);

} // namespace latchkey::gui
