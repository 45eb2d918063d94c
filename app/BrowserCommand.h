#pragma once

#include "core/base/Result.h"

#include <QUrl>

namespace latchkey::app {

/// Starts `$BROWSER`, or else `xdg-open`.
Result<> startBrowser(const QUrl& url);

} // namespace latchkey::app
