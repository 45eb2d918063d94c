#pragma once

#include "core/base/Gate.h"

#include <QDir>

namespace latchkey {

/// Waits, without blocking, until no other task or process with this data folder holds the lock of this name.
Task<Gate::Permit> lockAcrossProcesses(QDir folder, QString name);

} // namespace latchkey
