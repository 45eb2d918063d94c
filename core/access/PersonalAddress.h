#pragma once

#include "core/base/Secret.h"

#include <QList>

namespace latchkey::access {

/// Whether an address seems to hold a listener's token, in its path or its query. This errs towards yes: a public
/// feed taken for private costs a keychain entry, while the reverse leaks a credential.
bool looksPersonal(const Secret& address);

/// The pieces of a private address that give it away: the whole of it after the host, and each token in it.
QList<Secret> secretPartsOf(const Secret& address);

} // namespace latchkey::access
