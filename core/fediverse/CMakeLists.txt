latchkey_library(fediverse
    SOURCES
        Account.cpp Actors.cpp Comments.cpp Composer.cpp Disclosure.cpp Draft.cpp FeedsByHost.cpp HomeApi.cpp
        HomeTimeline.cpp KeptDrafts.cpp Markers.cpp Object.cpp ObjectFetcher.cpp Opener.cpp People.cpp Places.cpp
        Post.cpp Publishers.cpp
        Status.cpp Statuses.cpp Timeline.cpp WebFinger.cpp
    PUBLIC latchkey_refresh)
