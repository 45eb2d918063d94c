latchkey_tests(crypto
    SOURCES
        JoseTest.cpp SealKeyTest.cpp
    LIBRARIES latchkey_crypto)
