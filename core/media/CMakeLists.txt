latchkey_library(media
    SOURCES
        Downloads.cpp Engine.cpp Episodes.cpp FileNames.cpp MediaReader.cpp Mpv.cpp MpvInstance.cpp Player.cpp
        SleepTimer.cpp Spool.cpp Stream.cpp
    PUBLIC latchkey_refresh)
target_include_directories(latchkey_media SYSTEM PRIVATE ${MPV_INCLUDE_DIR})
