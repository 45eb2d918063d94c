#pragma once

#include "core/access/Credentials.h"
#include "core/crypto/Age.h"

#include <QDir>

namespace latchkey::sync {

/// Writes what has changed here as one new file, and returns how many feeds and items that is.
///
/// Files never change. When there are many, one with all changes since the snapshot replaces them; when that would be
/// large, or one is missing, a snapshot of all that the library knows replaces every file of this installation.
Task<Result<int>> writeChanges(library::Library& library, access::Credentials& credentials, QDir folder,
                               crypto::AgeKey key, bool sendsLogins);

} // namespace latchkey::sync
