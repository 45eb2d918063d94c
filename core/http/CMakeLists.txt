latchkey_library(http
    SOURCES
        Address.cpp Authoriser.h Backoff.cpp Challenge.cpp Client.cpp Failures.cpp Gzip.cpp Message.cpp NoNetwork.h
        Transfer.cpp
    PUBLIC latchkey_base
    PRIVATE latchkey_feed Qt6::Network ZLIB::ZLIB)
