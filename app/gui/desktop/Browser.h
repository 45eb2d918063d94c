#pragma once

#include "app/Services.h"
#include "app/gui/window/Messages.h"

namespace latchkey::gui {

/// With `$BROWSER` where that is set, and else as the desktop sees fit.
Result<> openInBrowser(const QUrl& url);

/// Opens a web or mail link that `feed` holds outside Latchkey.
Task<> openLink(app::Services& services, Messages& messages, library::FeedId feed, QString stored);

/// Copies the first of the feed's stored links that holds no secret, and says so; or says that there is none.
void copyPublicLink(Messages& messages, const library::FeedRecord& feed, const QStringList& stored);
/// The first that can hold no secret, or an empty string.
QString publicLinkAmong(const library::FeedRecord& feed, const QStringList& stored);

} // namespace latchkey::gui
