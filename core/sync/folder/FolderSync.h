#pragma once

#include "core/access/Wallet.h"
#include "core/refresh/Refresher.h"
#include "core/sync/Report.h"

namespace latchkey::sync {

class FolderKeys;

/// Keeps Latchkeys in step through encrypted files in a folder that another program mirrors.
class FolderSync {
public:
    FolderSync(library::Library& library, access::Wallet& wallet, access::Credentials& credentials,
               refresh::Refresher& refresher, const Clock& clock)
        : m_library(library), m_wallet(wallet), m_credentials(credentials), m_refresher(refresher), m_clock(clock)
    {}

    /// Empty unless it is set up.
    QString path() const { return row().details["path"].toString(); }
    bool isSetUp() const { return !path().isEmpty(); }
    bool carriesLogins() const { return row().details["logins"].toBool(); }
    Status status() const;

    /// Joins the machines that already use the folder, whose passphrase this must then be.
    Task<Result<>> setUp(QString path, Secret passphrase, bool carriesLogins);
    Task<Result<>> setCarriesLogins(bool carries);
    /// Forgets the key. The files stay, since another machine may not have read them yet.
    Task<Result<>> stop();
    Task<Result<Report>> run();
    /// Whether there is a file that this installation has neither written nor tried to read.
    Task<bool> hasNews();

private:
    library::WalletRecord row() const;
    Task<Result<FolderKeys>> keys();
    Task<Result<>> keep(QString path, FolderKeys keys, bool carriesLogins);
    Task<Result<Report>> exchange();

    library::Library& m_library;
    access::Wallet& m_wallet;
    access::Credentials& m_credentials;
    refresh::Refresher& m_refresher;
    const Clock& m_clock;
    /// Of the files that the last run found, by their names.
    QHash<QString, qint64> m_triedSizes;
};

} // namespace latchkey::sync
