latchkey_tests(library SOURCES MigrationsTest.cpp LIBRARIES latchkey_library)
