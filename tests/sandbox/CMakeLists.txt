# The publishers share no code with Latchkey, so that the two can disagree.
add_library(latchkey_sandbox STATIC
        Content.cpp Devices.cpp Federation.cpp GhostPublisher.cpp HomeServer.cpp HomeStatuses.cpp
        Jws.cpp MemberPublisher.cpp Message.cpp Mischief.cpp Pages.cpp
        PlainPublisher.cpp PodPassPublisher.cpp Server.cpp Shop.cpp Show.cpp Showcase.cpp TokenOffice.cpp
        WebsitePublisher.cpp
        sync/GpodderNet.cpp sync/Nextcloud.cpp sync/OPodSync.cpp sync/Phone.cpp sync/ReaderServer.cpp sync/SyncServer.cpp)
target_link_libraries(latchkey_sandbox PUBLIC Qt6::Network PRIVATE Qt6::Gui OpenSSL::Crypto ZLIB::ZLIB)
target_precompile_headers(latchkey_sandbox PRIVATE <QDateTime> <QJsonArray> <QJsonDocument> <QJsonObject> <QTcpServer> <QUrlQuery>)

add_executable(latchkey-sandbox main.cpp)
target_link_libraries(latchkey-sandbox PRIVATE latchkey_sandbox)
