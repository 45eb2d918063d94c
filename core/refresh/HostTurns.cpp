#include "core/refresh/HostTurns.h"

#include "core/http/Client.h"

namespace latchkey::refresh {

Task<Gate::Permit> HostTurns::enter(QUrl feed)
{
    // A feed waits for its host first, so that one slow host cannot fill every place.
    const Gate::Permit atHost =
        co_await m_hosts.try_emplace(feed.authority(), http::Client::fetchesPerHost).first->second.enter();
    const Gate::Permit atAll = co_await m_all.enter();
    co_return std::make_shared<std::pair<Gate::Permit, Gate::Permit>>(atHost, atAll);
}

} // namespace latchkey::refresh
