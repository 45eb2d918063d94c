latchkey_library(media
    SOURCES
        CleanUp.cpp DownloadManager.cpp Downloads.cpp Engine.cpp Enrichment.cpp Episodes.cpp FileNames.cpp
        MediaReader.cpp Mpv.cpp MpvInstance.cpp PartFile.cpp Player.cpp SegmentReader.cpp SleepTimer.cpp
        SoundFilters.cpp Source.h Spool.cpp Stream.cpp
    PUBLIC latchkey_refresh)
target_include_directories(latchkey_media SYSTEM PRIVATE ${MPV_INCLUDE_DIR})
