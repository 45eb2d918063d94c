latchkey_tests(access
    SOURCES
        PersonalAddressTest.cpp PodPassMessageTest.cpp TermsTest.cpp
    LIBRARIES latchkey_access)
