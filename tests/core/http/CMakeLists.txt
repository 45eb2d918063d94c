latchkey_tests(http SOURCES ClientTest.cpp LIBRARIES latchkey_http)
