latchkey_library(library
    SOURCES Access.cpp CompatibleTable.cpp Database.cpp FeedTable.cpp HousekeepingTables.cpp ItemTable.cpp Library.cpp
            Migrations.cpp Records.h Schema.cpp StateTable.cpp StoredWaits.cpp Tables.h
    PUBLIC latchkey_feed latchkey_http
    PRIVATE SQLite::SQLite3)
