latchkey_tests(login
    SOURCES
        CheckoutTest.cpp EchoTest.cpp IndependentServerTest.cpp KeepingLoginsTest.cpp MemberLoginTest.cpp
        PodPassTest.cpp ReferencePublisherTest.cpp SharingPolicyTest.cpp StrangersTest.cpp WebsiteLoginTest.cpp
    LIBRARIES latchkey_test_installation)
set_source_files_properties(IndependentServerTest.cpp PROPERTIES
    COMPILE_DEFINITIONS LATCHKEY_OIDC_SERVER="${PROJECT_SOURCE_DIR}/tests/oidc/server.js")
