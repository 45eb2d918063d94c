#pragma once

#include "core/library/tables/AccountTable.h"
#include "core/library/tables/CompatibleTable.h"
#include "core/library/tables/DeviceKeyTable.h"
#include "core/library/tables/DocumentTable.h"
#include "core/library/tables/DownloadTable.h"
#include "core/library/tables/FeedFieldTable.h"
#include "core/library/tables/FeedTable.h"
#include "core/library/tables/FolderFileTable.h"
#include "core/library/tables/ItemTable.h"
#include "core/library/tables/ListTable.h"
#include "core/library/tables/MarkTable.h"
#include "core/library/tables/MemoryTable.h"
#include "core/library/tables/PostTable.h"
#include "core/library/tables/ProblemTable.h"
#include "core/library/tables/QueueTable.h"
#include "core/library/tables/SearchTable.h"
#include "core/library/tables/SettingTable.h"
#include "core/library/tables/StaleSecretTable.h"
#include "core/library/tables/StateTable.h"
#include "core/library/tables/SyncTable.h"
#include "core/library/tables/TextTable.h"
#include "core/library/tables/WaitTable.h"
#include "core/library/tables/WalletTable.h"

namespace latchkey::library {

/// Everything that can be asked of the library, on one connection.
struct Tables {
    Database& database;
    Changes& changes;

    FeedTable feeds{database, changes};
    ItemTable items{database, changes};
    TextTable texts{database, changes};
    ListTable lists{database, changes};
    SearchTable search{database, changes};
    DocumentTable documents{database, changes};
    DownloadTable downloads{database, changes};
    ProblemTable problems{database, changes};
    StateTable states{database, changes};
    QueueTable queue{database, changes};
    PostTable posts{database, changes};
    MemoryTable memories{database, changes};
    MarkTable marks{database, changes};
    FeedFieldTable feedFields{database, changes};
    SyncTable sync{database, changes};
    AccountTable account{database, changes};
    FolderFileTable folderFiles{database, changes};
    CompatibleTable compatible{database, changes};
    SettingTable settings{database, changes};
    StaleSecretTable staleSecrets{database, changes};
    DeviceKeyTable deviceKeys{database, changes};
    WalletTable wallet{database, changes};
    WaitTable waits{database, changes};
};

} // namespace latchkey::library
