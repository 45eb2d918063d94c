latchkey_library(transfer
    SOURCES Archive.cpp ArchiveImport.cpp Exporter.cpp Import.cpp MembershipFile.cpp MembershipImport.cpp
            MembershipRecord.cpp OpmlImport.cpp
    PUBLIC latchkey_login)
