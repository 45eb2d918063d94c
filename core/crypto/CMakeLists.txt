latchkey_library(crypto
    SOURCES Bytes.cpp SealKey.cpp
    PUBLIC latchkey_base
    PRIVATE OpenSSL::Crypto)
