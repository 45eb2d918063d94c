latchkey_tests(access
    SOURCES
        PersonalAddressTest.cpp PodPassMessageTest.cpp RecipientsTest.cpp TermsTest.cpp
    LIBRARIES latchkey_access)
