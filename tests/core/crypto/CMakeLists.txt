latchkey_tests(crypto SOURCES SealKeyTest.cpp LIBRARIES latchkey_crypto)
