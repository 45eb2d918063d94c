latchkey_library(library
    SOURCES
        Access.cpp CompatibleTable.cpp Database.cpp FeedTable.cpp HousekeepingTables.cpp ItemTable.cpp
        KeyringTables.cpp Library.cpp Membership.cpp Migrations.cpp PostTable.cpp QueueTable.cpp Records.h
        Schema.cpp StateTable.cpp StoredWaits.cpp SyncTable.cpp Tables.h
    PUBLIC latchkey_feed latchkey_http
    PRIVATE SQLite::SQLite3)
