#pragma once

#include "core/base/Gate.h"

#include <QUrl>

#include <map>

namespace latchkey::refresh {

/// Lets a few feeds per host through, and a limited number in all, which bounds the open connections.
class HostTurns {
public:
    Task<Gate::Permit> enter(QUrl feed);

private:
    std::map<QString, Gate> m_hosts;
    Gate m_all{192};
};

} // namespace latchkey::refresh
