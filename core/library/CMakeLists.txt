latchkey_library(library
    SOURCES
        Access.cpp Backups.cpp CompatibleTable.cpp Database.cpp DocumentTable.cpp DownloadTable.cpp
        FeedPreferences.cpp FeedTable.cpp HousekeepingTables.cpp ItemTable.cpp KeyringTables.cpp Library.cpp
        ListTable.cpp Membership.cpp Migrations.cpp PostTable.cpp ProblemTable.cpp QueueTable.cpp Records.h
        Schema.cpp SearchTable.cpp SearchWords.cpp Settings.h StateTable.cpp StoredWaits.cpp SyncTable.cpp Tables.h
        TextTable.cpp
    PUBLIC latchkey_feed latchkey_http
    PRIVATE SQLite3::SQLite3)
