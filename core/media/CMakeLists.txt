latchkey_library(media
    SOURCES
        Bookmarks.cpp ChapterSkipper.cpp CleanUp.cpp DownloadManager.cpp Downloads.cpp Enrichment.cpp Episodes.cpp
        FileNames.cpp LineUp.cpp ListeningLog.cpp Mixer.cpp PartFile.cpp Player.cpp SleepTimer.cpp Statistics.cpp
        Tape.cpp Versions.cpp
        engine/Engine.cpp engine/Mpv.cpp engine/MpvInstance.cpp engine/RenderContext.cpp engine/SoundFilters.cpp
        stream/MediaReader.cpp stream/Packets.cpp stream/Remuxer.cpp stream/SegmentReader.cpp stream/SegmentRun.cpp
        stream/Source.h stream/Spool.cpp stream/Stream.cpp
    PUBLIC latchkey_refresh)
target_include_directories(latchkey_media SYSTEM PRIVATE ${MPV_INCLUDE_DIR} ${Avformat_INCLUDE_DIRS})
