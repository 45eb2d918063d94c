#pragma once

#include "core/refresh/Schedule.h"

#include <QObject>

namespace latchkey::gui {

/// Calls `take` with the state of the network as the system reports it, now and at each change. Where it reports
/// none, there is no call.
void watchConnection(QObject* owner, const std::function<void(refresh::Connection)>& take);

} // namespace latchkey::gui
