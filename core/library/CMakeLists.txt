latchkey_library(library
    SOURCES
        Access.cpp Backups.cpp Database.cpp FeedName.cpp FeedPreferences.cpp IndexedText.cpp Library.cpp Membership.cpp
        Memory.cpp Migrations.cpp Phrases.cpp Records.h Schema.cpp SearchWords.cpp Settings.h Staleness.h Stamps.h
        StoredWaits.cpp Tables.h
        foreign/AntennaPod.cpp foreign/ForeignShow.cpp foreign/Gpodder.cpp
        tables/AccountTable.cpp tables/CompatibleTable.cpp tables/DeviceKeyTable.cpp tables/DocumentTable.cpp
        tables/DownloadTable.cpp tables/FeedFieldTable.cpp tables/FeedTable.cpp tables/FolderFileTable.cpp
        tables/ItemTable.cpp tables/ListTable.cpp tables/MarkTable.cpp tables/MemoryTable.cpp tables/PostTable.cpp
        tables/ProblemTable.cpp tables/QueueTable.cpp tables/SearchTable.cpp tables/SettingTable.cpp
        tables/StaleSecretTable.cpp tables/StateTable.cpp tables/SyncTable.cpp tables/Table.cpp tables/TextTable.cpp
        tables/WaitTable.cpp tables/WalletTable.cpp
    PUBLIC latchkey_feed latchkey_http
    PRIVATE latchkey_crypto SQLite3::SQLite3)
