latchkey_library(transfer
    SOURCES Archive.cpp ArchiveImport.cpp Exporter.cpp History.cpp Import.cpp MembershipFile.cpp
            MembershipImport.cpp MembershipRecord.cpp ShowsImport.cpp
    PUBLIC latchkey_login)
