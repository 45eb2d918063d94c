#pragma once

#include "core/transfer/Parts.h"
#include "core/transfer/sync/SyncServer.h"

namespace latchkey::transfer {

struct SyncReport {
    int added = 0;
    int removed = 0;
    int positions = 0;
    int sent = 0;
    QStringList warnings;
};

/// Keeps subscriptions and play positions in step with a sync server. The library notes each change as it is made, so
/// what happens offline is sent later. Only public addresses are ever sent.
class Sync {
public:
    explicit Sync(Parts parts) : m_parts(parts) {}

    /// "user at host"; empty without an account.
    QString accountName() const;
    Task<Result<>> logIn(QString server, QString user, Secret password);
    Task<Result<>> logOut();
    Task<Result<SyncReport>> run();

private:
    Task<Result<>> syncSubscriptions(SyncServer& server, QUrl source, SyncReport& report);
    Task<> takeSubscription(QString url, bool isAdded, QUrl source, refresh::HostTurns& turns, SyncReport& report);
    Task<Result<>> receiveProgress(SyncServer& server, SyncReport& report);
    Task<Result<>> sendProgress(SyncServer& server, SyncReport& report);

    Parts m_parts;
};

} // namespace latchkey::transfer
