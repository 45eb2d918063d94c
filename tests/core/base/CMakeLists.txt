latchkey_tests(base SOURCES TaskTest.cpp)
