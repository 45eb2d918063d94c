#pragma once

#include <QtGlobal>

namespace latchkey::test {

// Each makes curl the system browser, for this process and those that it starts.

/// It only loads the page.
inline void useIdleBrowser()
{
    qputenv("BROWSER", "curl -s -o /dev/null");
}

/// It presses Allow or Pay on a sandbox page, or else the other button.
inline void useDecidingBrowser(bool agrees = true)
{
    qputenv("BROWSER", agrees ? "curl -sL -o /dev/null -d decision=allow" : "curl -sL -o /dev/null -d decision=deny");
}

} // namespace latchkey::test
