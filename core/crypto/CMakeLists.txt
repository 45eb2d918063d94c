latchkey_library(crypto
    SOURCES
        Bytes.cpp Jose.cpp SealKey.cpp
    PUBLIC latchkey_base
    PRIVATE OpenSSL::Crypto)
