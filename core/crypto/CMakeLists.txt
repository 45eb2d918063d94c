latchkey_library(crypto
    SOURCES
        Age.cpp Bytes.cpp Jcs.cpp Jose.cpp Jwe.cpp Primitives.cpp SealKey.cpp
    PUBLIC latchkey_base
    PRIVATE OpenSSL::Crypto)
