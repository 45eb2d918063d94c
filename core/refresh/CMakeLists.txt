latchkey_library(refresh
    SOURCES
        Arrivals.cpp Directory.cpp FeedFinder.cpp FeedLoader.cpp FeedStore.cpp HostTurns.cpp IncomingItems.cpp
        ItemMatcher.cpp MembershipUpdate.cpp Refresher.cpp Removal.cpp Schedule.cpp Subscriber.cpp TypedAddress.cpp
        Unlocker.cpp
    PUBLIC latchkey_access)
