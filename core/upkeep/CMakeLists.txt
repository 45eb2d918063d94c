latchkey_library(upkeep
    SOURCES Chores.cpp Round.cpp Scheduler.cpp
    PUBLIC latchkey_media latchkey_sync latchkey_transfer)
