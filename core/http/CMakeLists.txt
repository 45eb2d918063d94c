latchkey_library(http
    SOURCES
        Address.cpp Authoriser.h Backoff.cpp Certificate.cpp ChainCookies.cpp Challenge.cpp Client.cpp Failures.cpp
        Message.cpp NoNetwork.h Packing.cpp Transfer.cpp
    PUBLIC latchkey_base
    PRIVATE latchkey_feed Qt6::Network PkgConfig::Brotli PkgConfig::Zstd ZLIB::ZLIB)
