#pragma once

#include "core/base/Gate.h"

#include <QUrl>

#include <map>

namespace latchkey::refresh {

/// Lets a few feeds per host through, and a limited number in all, which bounds the memory of a large refresh.
class HostTurns {
public:
    Task<Gate::Permit> enter(QUrl feed);

private:
    std::map<QString, Gate> m_hosts;
    Gate m_all{16};
};

} // namespace latchkey::refresh
