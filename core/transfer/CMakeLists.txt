latchkey_library(transfer
    SOURCES Archive.cpp ArchiveImport.cpp Exporter.cpp Import.cpp MembershipFile.cpp MembershipImport.cpp
            MembershipRecord.cpp OpmlImport.cpp sync/Sync.cpp sync/SyncServer.cpp
    PUBLIC latchkey_login)
