#include "core/sync/Sync.h"

#include "core/base/Tr.h"

namespace latchkey::sync {

Task<Result<Report>> Syncs::run() const
{
    if (!isAnySetUp())
        co_return Error{Cause::NotFound, Tr::tr("Sync is not set up. Log in to a gPodder or Nextcloud server, choose a "
                                                "folder, or add a reader account.")};
    QList<Result<Report>> outcomes;
    outcomes.append(co_await folder.run());
    outcomes.append(co_await account.run());
    outcomes.append(co_await server.run());
    if (outcomes.first() && (server.isSetUp() || account.isSetUp()))
        outcomes.append(co_await folder.run());
    Report total;
    for (const Result<Report>& outcome : std::as_const(outcomes)) {
        if (!outcome)
            co_return outcome;
        total += *outcome;
    }
    co_return total;
}

} // namespace latchkey::sync
