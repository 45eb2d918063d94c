latchkey_library(fediverse
    SOURCES Account.cpp Actors.cpp Opener.cpp Post.cpp Timeline.cpp WebFinger.cpp
    PUBLIC latchkey_refresh)
