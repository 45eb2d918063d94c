#pragma once

#include "core/base/Task.h"

namespace latchkey::secrets {

enum class KeychainState { Open, Locked, Absent };

/// Asks the freedesktop.org Secret Service about its default collection, without prompting.
/// QtKeychain cannot tell this: it reports an entry in a locked collection as not found.
Task<KeychainState> secretServiceState();

} // namespace latchkey::secrets
