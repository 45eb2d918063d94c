#pragma once

#include "core/base/Task.h"

#include <QString>

namespace latchkey::secrets {

enum class KeychainState { Open, Locked, Absent };

/// Asks the freedesktop.org Secret Service about its default collection, without prompting.
/// QtKeychain cannot tell this: it reports an entry in a locked collection as not found.
Task<KeychainState> secretServiceState();

/// Whether it has one of QtKeychain's entries, without prompting. An entry to which the user has refused access is
/// otherwise reported as not found, or as deleted.
Task<bool> secretServiceHolds(QString service, QString key);

} // namespace latchkey::secrets
