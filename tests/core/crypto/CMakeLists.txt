latchkey_tests(crypto
    SOURCES
        EnvelopeTest.cpp JoseTest.cpp SealKeyTest.cpp
    LIBRARIES latchkey_crypto)
