latchkey_library(refresh
    SOURCES
        Arrivals.cpp Directory.cpp FeedFinder.cpp FeedLoader.cpp FeedStore.cpp FullTexts.cpp HostTurns.cpp
        IncomingItems.cpp ItemMatcher.cpp LooseSounds.cpp MembershipUpdate.cpp Refresher.cpp Removal.cpp Schedule.cpp
        Subscriber.cpp Twins.cpp TypedAddress.cpp Unlocker.cpp
    PUBLIC latchkey_access)
