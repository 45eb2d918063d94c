latchkey_library(sync
    SOURCES
        FeedIndex.cpp Merge.cpp Report.cpp Sync.cpp
        account/AccountArticles.cpp account/AccountFeeds.cpp account/AccountMarks.cpp account/AccountSync.cpp
        account/ApiFinder.cpp account/ReaderApi.cpp account/ReaderFormats.cpp account/ResetCheck.cpp
        folder/Contents.cpp folder/FolderKeys.cpp folder/FolderSync.cpp folder/Inbox.cpp folder/Listing.cpp
        folder/Outbox.cpp folder/SharedFeeds.cpp folder/SharedItems.cpp folder/SharedLogins.cpp
        server/Action.cpp server/ActionSorting.cpp server/Devices.cpp server/EpisodeFinder.cpp server/LoginFlow.cpp
        server/Newcomers.cpp server/ProgressSync.cpp server/Server.cpp server/ServerState.cpp server/ServerSync.cpp
        server/SubscriptionSync.cpp
    PUBLIC latchkey_refresh)
